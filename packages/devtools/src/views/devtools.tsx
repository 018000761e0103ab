/** @jsxImportSource preact */
import type { Runtime } from '@triggery/core';
import type { FunctionComponent, VNode } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { Recorder } from '../recording/recorder.ts';
import { FeaturesView } from './features.tsx';
import { GraphView } from './graph.tsx';
import { useRuns } from './hooks.ts';
import { Icon, IconButton } from './parts.tsx';
import { TimelineView } from './timeline.tsx';
import type { Choices, ViewProps } from './view.ts';
import { WhyNotView } from './why-not.tsx';

type Views = readonly { id: string; title: string; View: FunctionComponent<ViewProps> }[];

const runtimeViews: Views = [
  { id: 'timeline', title: 'Timeline', View: TimelineView },
  { id: 'graph', title: 'Graph', View: GraphView },
  { id: 'why-not', title: 'Why not?', View: WhyNotView },
];

const appViews: Views = [
  ...runtimeViews,
  { id: 'features', title: 'Features', View: FeaturesView },
];

function Tabs(props: { views: Views; current: string; onPick(view: string): void }): VNode {
  const { views, current, onPick } = props;

  function onKeyDown(event: KeyboardEvent): void {
    const index = views.findIndex(({ id }) => id === current);
    const moves = { ArrowLeft: index - 1, ArrowRight: index + 1, Home: 0, End: -1 };
    const next = moves[event.key as keyof typeof moves];
    if (next === undefined) return;
    event.preventDefault();
    const tabs = [...(event.currentTarget as Element).querySelectorAll('button')];
    tabs.at(next % tabs.length)!.focus();
    onPick(views.at(next % views.length)!.id);
  }

  return (
    <div role="tablist" aria-label="Views" onKeyDown={onKeyDown}>
      {views.map(({ id, title }) => (
        <button
          key={id}
          id={`tab-${id}`}
          role="tab"
          aria-selected={id === current}
          aria-controls="view"
          tabIndex={id === current ? 0 : -1}
          onClick={() => onPick(id)}
        >
          {title}
        </button>
      ))}
    </div>
  );
}

function Panel({ onClose, ...props }: Omit<ViewProps, 'runs'> & { onClose(): void }): VNode {
  const { choices, choose, recorder } = props;
  const runs = useRuns(recorder);
  const [tall, setTall] = useState(false);
  const views = props.app ? appViews : runtimeViews;
  const { View } = views.find(({ id }) => id === choices.view)!;

  function onKeyDown({ key, target }: KeyboardEvent): void {
    // In a search box, Escape empties the box. Elsewhere it must not throw away what is being typed.
    const isInField = (target as Element).matches(
      'input:not(:placeholder-shown), textarea, select',
    );
    if (key !== 'Escape' || isInField) return;
    if (choices.view === 'timeline' && choices.run) choose({ run: undefined });
    else onClose();
  }

  return (
    <section class="panel" data-tall={tall} aria-label="Triggery devtools" onKeyDown={onKeyDown}>
      <div class="head">
        <span class="logo">
          <Icon name="bolt" />
        </span>
        <b class="brand">Triggery</b>
        <Tabs views={views} current={choices.view} onPick={(view) => choose({ view })} />
        <span class="resize">
          <IconButton
            icon="resize"
            label={tall ? 'Make shorter' : 'Make taller'}
            onClick={() => setTall(!tall)}
          />
        </span>
        <IconButton icon="down" label="Close devtools" onClick={onClose} />
      </div>
      <div id="view" class="view" role="tabpanel" aria-labelledby={`tab-${choices.view}`}>
        <View {...props} runs={runs} />
      </div>
    </section>
  );
}

interface Props {
  readonly runtime: Runtime;
  readonly app: ViewProps['app'];
  readonly recorder: Recorder;
  readonly startsOpen: boolean;
}

/** The panel, or the button that opens it. Closed, it has no timer and never renders. */
export function Devtools({ runtime, app, recorder, startsOpen }: Props): VNode {
  const [open, setOpen] = useState(startsOpen);
  const [choices, setChoices] = useState<Choices>({
    view: 'timeline',
    filter: '',
    drafts: new Map(),
  });
  const shell = useRef<HTMLDivElement | null>(null);
  const isMounted = useRef(false);

  // These changes remove the control that has the focus. Mounting leaves the page's focus alone.
  useLayoutEffect(() => {
    const element = shell.current!;
    const { activeElement: hasFocus, host } = element.getRootNode() as ShadowRoot;
    host.toggleAttribute('open', open);
    if (isMounted.current && !hasFocus) {
      element.querySelector<HTMLElement>('.launcher, [role=tab][aria-selected=true]')!.focus();
    }
    isMounted.current = true;
  }, [open, choices.view, choices.run?.id]);

  return (
    <div class="shell" ref={shell}>
      {open ? (
        <Panel
          runtime={runtime}
          app={app}
          recorder={recorder}
          choices={choices}
          choose={(change) => setChoices((before) => ({ ...before, ...change }))}
          onClose={() => setOpen(false)}
        />
      ) : (
        <button class="launcher" aria-label="Open Triggery devtools" onClick={() => setOpen(true)}>
          <Icon name="bolt" />
          Triggery
        </button>
      )}
    </div>
  );
}
