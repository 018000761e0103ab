/** @jsxImportSource preact */
import type { VNode } from 'preact';
import { layOutLanes, ticksOf, windowOf, type Bar } from '../model/lanes.ts';
import { outcomeOf } from '../model/reasons.ts';
import { countOf, formatDuration, laneNote } from '../model/words.ts';
import type { Run } from '../recording/run.ts';
import { useSize } from './hooks.ts';
import { TaskList } from './parts.tsx';

const MARK_PX = 12;
const TICK_PX = 80;
const LETTER_PX = 6.2;
const TASKS_DRAWN = 5;

const percent = (share: number): string => `${(100 * share).toFixed(2)}%`;

interface BarProps {
  readonly bar: Bar;
  /** Where the next bar of its track starts. */
  readonly limit: number;
  readonly plotPx: number;
  readonly selected: boolean;
  onOpen(run: Run): void;
}

function RunBar({ bar, limit, plotPx, selected, onOpen }: BarProps): VNode {
  const { run, count, waitFrom, left, right, brief } = bar;
  const times = count > 1 ? `×${count}` : '';
  const label = `${outcomeOf(run).label} ${times}`.trim();
  const isMark = brief && count === 1;
  const fits = (text: string, room: number): boolean =>
    (text.length * LETTER_PX + 10) / plotPx <= room;
  // With no room for the label, the count still tells several runs from one long one.
  const caption = [label, times].find((text) => fits(text, Math.max(right - left, limit - right)));
  return (
    <>
      {waitFrom < left && (
        <i class="wait" style={{ left: percent(waitFrom), width: percent(left - waitFrom) }} />
      )}
      <span
        class={isMark ? 'point' : 'bar'}
        data-status={run.status}
        data-selected={selected}
        title={`${run.fire.eventName}: ${label}`}
        style={{ left: percent(left), width: percent(right - left) }}
        onClick={() => onOpen(run)}
      >
        {isMark && <i class="mark" />}
        {caption && (
          <span class={fits(caption, right - left) ? 'caption' : 'caption beside'}>{caption}</span>
        )}
      </span>
    </>
  );
}

interface Props {
  readonly runs: readonly Run[];
  readonly origin: number;
  readonly now: number;
  readonly span: number | undefined;
  readonly selected: Run | undefined;
  onOpen(run: Run): void;
}

/** The picture of the runs. The list beside it offers the same to a keyboard or screen reader. */
export function Lanes({ runs, origin, now, span, selected, onOpen }: Props): VNode {
  const { ref, width } = useSize();
  const window = windowOf(runs, now, span, selected);
  const { lanes, hidden } = layOutLanes(runs, window, MARK_PX / width);
  const ticks = ticksOf(window, origin, Math.ceil(width / TICK_PX)).map((time) => ({
    label: formatDuration(time),
    style: { left: percent((origin + time - window.from) / window.span) },
  }));

  return (
    <div class="lanes" role="group" aria-label="Runs over time" tabIndex={0}>
      <div class="lane axis" aria-hidden="true">
        <span class="lane-name">Trigger</span>
        <div class="plot" ref={ref}>
          {ticks.map(({ label, style }) => (
            <span class="tick" style={style}>
              {label}
            </span>
          ))}
        </div>
      </div>
      {lanes.map(({ first, tracks, flow }) => (
        <div class="lane" key={first.lane}>
          <span class="lane-name" title={`${first.triggerId} ${laneNote(first)}`}>
            <span>{first.triggerId || <em>no trigger</em>}</span> <small>{laneNote(first)}</small>
          </span>
          <div class="plot" aria-hidden="true">
            {ticks.map(({ style }) => (
              <i class="rule" style={style} />
            ))}
            {tracks.map((bars) => (
              <div class="track">
                {bars.map((bar, index) => (
                  <RunBar
                    bar={bar}
                    limit={bars[index + 1]?.left ?? 1}
                    plotPx={width}
                    selected={bar.run.id === selected?.id}
                    onOpen={onOpen}
                  />
                ))}
              </div>
            ))}
            {flow && <TaskList tasks={flow.tasks.slice(1, 1 + TASKS_DRAWN)} />}
          </div>
        </div>
      ))}
      {hidden > 0 && <p class="note">{countOf(hidden, 'more lane')}. Filter to see them.</p>}
    </div>
  );
}
