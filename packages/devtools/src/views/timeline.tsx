/** @jsxImportSource preact */
import { clockOf, findBusierRuntime } from '@triggery/core/internal';
import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { filterRuns } from '../model/filter.ts';
import { countOf, formatDuration } from '../model/words.ts';
import type { Run } from '../recording/run.ts';
import { Lanes } from './lanes.tsx';
import { Empty, Filter, IconButton } from './parts.tsx';
import { RunDetail } from './run-detail.tsx';
import { RunList } from './run-list.tsx';
import type { ViewProps } from './view.ts';

const SPANS = [100, 1000, 5000, 30_000, 300_000];

const ELSEWHERE = {
  default: 'the default runtime, which components use where there is no provider',
  other: 'another runtime',
};

function NoRuns({ runtime, choices }: ViewProps): VNode {
  if (choices.paused) {
    return (
      <Empty title="Paused">
        <p>Resume to see the runs that come.</p>
      </Empty>
    );
  }
  const busier = findBusierRuntime(runtime);
  if (!busier) {
    return (
      <Empty title="No runs yet">
        <p>Use the page, or fire an event under “Why not?”.</p>
      </Empty>
    );
  }
  return (
    <Empty title="Events are going to another runtime">
      <p>
        This runtime has had no runs. They are in {ELSEWHERE[busier]}. Give your provider and the
        panel the same one{busier === 'default' ? ', or:' : '.'}
      </p>
      {busier === 'default' && <pre>mountDevtools(getDefaultRuntime())</pre>}
    </Empty>
  );
}

function Toolbar({ shown, ...props }: ViewProps & { shown: string }): VNode {
  const { runtime, recorder, runs, choices, choose } = props;
  const { paused } = choices;

  function clear(): void {
    recorder.clear();
    choose({ run: undefined, paused: paused && { ...paused, runs: [] } });
  }

  return (
    <div class="toolbar">
      <Filter label="Filter runs" value={choices.filter} onInput={(filter) => choose({ filter })} />
      <span class="tally">{paused ? `Paused · ${shown}` : shown}</span>
      <select
        aria-label="Time span"
        value={choices.span ?? ''}
        onChange={(event) => choose({ span: Number(event.currentTarget.value) || undefined })}
      >
        <option value="">Recent</option>
        {SPANS.map((ms) => (
          <option key={ms} value={ms}>
            {formatDuration(ms)}
          </option>
        ))}
      </select>
      <IconButton
        icon={paused ? 'play' : 'pause'}
        label={paused ? 'Resume' : 'Pause'}
        onClick={() =>
          choose({ paused: paused ? undefined : { runs, now: clockOf(runtime).now() } })
        }
      />
      <IconButton icon="clear" label="Clear runs" onClick={clear} />
    </div>
  );
}

export function TimelineView(props: ViewProps): VNode {
  const { runtime, recorder, choices, choose } = props;
  const origin = recorder.origin();
  const { runs, now } = choices.paused ?? { runs: props.runs, now: clockOf(runtime).now() };
  const matching = useMemo(() => filterRuns(runs, choices.filter), [runs, choices.filter]);
  const selected = choices.run && (runs.find(({ id }) => id === choices.run!.id) ?? choices.run);
  const open = (run: Run | undefined): void => choose({ run });

  if (!runtime.inspectorEnabled) {
    return (
      <Empty title="The inspector is off">
        <p>This runtime records no runs, which is the default in production. To turn it on:</p>
        <pre>{'createRuntime({ inspector: true })'}</pre>
      </Empty>
    );
  }

  const total = countOf(runs.length, 'run');
  const shown = matching === runs ? total : `${matching.length.toLocaleString('en')} of ${total}`;
  return (
    <>
      <Toolbar {...props} shown={shown} />
      <div class="timeline" data-detail={!!selected}>
        {matching.length ? (
          <>
            <Lanes
              runs={matching}
              origin={origin}
              now={now}
              span={choices.span}
              selected={selected}
              onOpen={open}
            />
            <RunList
              key={choices.filter}
              runs={matching}
              origin={origin}
              covered={!!selected}
              onOpen={open}
            />
          </>
        ) : runs.length ? (
          <Empty title="No run matches">
            <p>
              The filter looks at triggers, events, payloads, actions, statuses, reasons, instances
              and keys.
            </p>
          </Empty>
        ) : (
          <NoRuns {...props} />
        )}
        {selected && (
          <RunDetail
            key={selected.id}
            runtime={runtime}
            recorder={recorder}
            run={selected}
            runs={runs}
            onOpen={open}
            onAsk={(eventName) => choose({ view: 'why-not', eventName })}
          />
        )}
      </div>
    </>
  );
}
