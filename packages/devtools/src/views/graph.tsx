/** @jsxImportSource preact */
import type { VNode } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { draw, wiringOf, type Drawing, type GraphNode } from '../model/graph.ts';
import { summarizeTriggers } from '../model/triggers.ts';
import { countOf } from '../model/words.ts';
import { useSize } from './hooks.ts';
import { Empty, Filter } from './parts.tsx';
import type { ViewProps } from './view.ts';

/** Laying out more would hold up the page. */
const TRIGGERS_DRAWN = 60;
const NARROW_PX = 700;

function Picture({ drawing, choose }: { drawing: Drawing } & Pick<ViewProps, 'choose'>): VNode {
  const [litId, light] = useState<string | undefined>(undefined);
  const { width, height, nodes, links } = drawing;

  function follow({ kind, name }: GraphNode): void {
    if (kind === 'event') choose({ view: 'why-not', eventName: name });
    else choose({ view: 'timeline', filter: name, run: undefined });
  }

  function describeLinks(id: string): string {
    const targets = links.filter(({ from }) => from === id).map(({ to }) => to);
    const names = nodes.filter((node) => targets.includes(node.id)).map(({ name }) => name);
    return names.length ? ` → ${names.join(', ')}` : '';
  }

  return (
    <div class="drawing" style={{ width: `${width}px`, height: `${height}px` }}>
      <svg width={width} height={height} aria-hidden="true">
        <marker
          id="arrow"
          viewBox="0 0 6 6"
          refX="6"
          refY="3"
          markerWidth="7"
          markerHeight="7"
          markerUnits="userSpaceOnUse"
          orient="auto"
        >
          <polygon points="0 0 6 3 0 6" />
        </marker>
        {links.map(({ from, to, path, cancels }) => (
          <path
            d={path}
            marker-end="url(#arrow)"
            data-cancels={cancels}
            data-lit={from === litId || to === litId}
          />
        ))}
      </svg>
      {nodes.map((node) => {
        const { id, kind, name, notes = [], problem, x, y, width, height } = node;
        const Tag = kind === 'action' ? 'div' : 'button';
        return (
          <Tag
            key={id}
            class={`node ${kind}`}
            data-problem={!!problem}
            title={`${kind} ${name}${describeLinks(id)}`}
            style={{ left: `${x}px`, top: `${y}px`, width: `${width}px`, height: `${height}px` }}
            onClick={kind === 'action' ? undefined : () => follow(node)}
            onPointerEnter={() => light(id)}
            onPointerLeave={() => light(undefined)}
            onFocus={() => light(id)}
          >
            <b>{name}</b>{' '}
            {notes.map((note) => (
              <small>{note} </small>
            ))}
            {problem && <small class="problem">{problem}</small>}
          </Tag>
        );
      })}
    </div>
  );
}

export function GraphView({ runtime, recorder, choose }: ViewProps): VNode {
  const [filter, setFilter] = useState('');
  const { ref, width } = useSize();
  const isNarrow = width < NARROW_PX;
  const word = filter.trim().toLowerCase();
  const triggers = summarizeTriggers(runtime);
  const drawn = triggers
    .filter(({ triggerId, events, cancelOn, actions }) =>
      [triggerId, ...events, ...cancelOn, ...actions].join(' ').toLowerCase().includes(word),
    )
    .slice(0, TRIGGERS_DRAWN);
  const wiring = wiringOf(drawn, recorder.seenActions, recorder.fires.firedBy, isNarrow);
  const drawing = useMemo(
    () => drawn.length > 0 && draw(wiring, isNarrow),
    [JSON.stringify(wiring), isNarrow],
  );
  const total = countOf(triggers.length, 'trigger');

  return (
    <>
      <div class="toolbar" ref={ref}>
        <Filter label="Filter triggers" value={filter} onInput={setFilter} />
        <span class="tally">
          {drawn.length < triggers.length ? `${drawn.length} of ${total}` : total}
        </span>
        <span class="legend">
          An event that a trigger fires is linked once it has done so. Dashed events cancel runs.
        </span>
      </div>
      {drawing ? (
        <div class="graph">
          <Picture drawing={drawing} choose={choose} />
        </div>
      ) : (
        <Empty title={triggers.length ? 'No trigger matches' : 'No triggers yet'}>
          <p>A trigger is drawn once this runtime has adopted it.</p>
        </Empty>
      )}
    </>
  );
}
