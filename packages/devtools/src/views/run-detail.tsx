/** @jsxImportSource preact */
import { isHeard } from '@triggery/core/internal';
import type { VNode } from 'preact';
import { useLayoutEffect, useMemo, useRef } from 'preact/hooks';
import { outcomeOf } from '../model/reasons.ts';
import { causeTree, rivalOf, type Branch } from '../model/relations.ts';
import { countOf, describeSilence, formatDuration, laneNote } from '../model/words.ts';
import { textOf } from '../recording/capture.ts';
import type { Run } from '../recording/run.ts';
import { useCopyTest } from './copy-test.tsx';
import { Evidence, IconButton, RunLine, RunLink, TaskList } from './parts.tsx';
import type { ViewProps } from './view.ts';

function describeTimes({ fire: { firedAt }, startedAt = firedAt, endedAt, status }: Run): string[] {
  const ran = endedAt !== undefined && status !== 'skipped' && status !== 'unheard';
  return [
    startedAt - firedAt >= 1 ? `waited ${formatDuration(startedAt - firedAt)}` : '',
    ran ? `ran ${formatDuration(endedAt - startedAt)}` : '',
  ];
}

function Tree(props: { branch: Branch; current: Run; onOpen(run: Run): void }): VNode {
  const { run, effects } = props.branch;
  return (
    <li>
      {run.id === props.current.id ? (
        <div class="run-link" aria-current="true">
          <RunLine run={run} />
        </div>
      ) : (
        <RunLink run={run} onOpen={props.onOpen} />
      )}
      {effects.length > 0 && (
        <ul>
          {effects.map((effect) => (
            <Tree key={effect.run.id} {...props} branch={effect} />
          ))}
        </ul>
      )}
    </li>
  );
}

function Actions({ run }: { run: Run }): VNode {
  const statuses = { called: 'fired', dropped: 'aborted', failed: 'errored' };
  return (
    <>
      <h3>Actions</h3>
      <ul class="actions">
        {run.actions.map(({ name, state, payload }) => (
          <li data-status={statuses[state]}>
            <code>{name}</code> <span class="badge">{state}</span>
            {payload && <pre>{textOf(payload)}</pre>}
          </li>
        ))}
      </ul>
      {run.moreActions > 0 && <p class="note">And {countOf(run.moreActions, 'more call')}.</p>}
    </>
  );
}

interface Props extends Pick<ViewProps, 'runtime' | 'recorder'> {
  readonly run: Run;
  readonly runs: readonly Run[];
  onOpen(run: Run | undefined): void;
  onAsk(eventName: string): void;
}

export function RunDetail({ runtime, recorder, run, runs, onOpen, onAsk }: Props): VNode {
  const ref = useRef<HTMLDivElement | null>(null);
  useLayoutEffect(() => ref.current!.focus({ preventScroll: true }), []);

  const { root, cut } = useMemo(() => causeTree(run, runs), [run, runs]);
  const rival = useMemo(() => rivalOf(run, runs), [run, runs]);
  const { cause, fix } = outcomeOf(run);
  const { eventName, payload } = run.fire;
  const [copyButton, test] = useCopyTest({ runtime, recorder, run });
  const values = run.conditions.map(
    ({ name, value, isEarly }) =>
      [
        isEarly ? `${name}, in when` : name,
        run.setting ? textOf(value) : 'read before the panel was there',
      ] as const,
  );
  const isReasonNews = run.status !== 'errored' && run.reason && run.reason !== 'when';
  const isSilent = run.status === 'unheard' && !isHeard(runtime, eventName);
  const facts = [run.triggerId && `run ${run.id}`, laneNote(run), ...describeTimes(run)];

  return (
    <div class="detail" ref={ref} role="group" aria-label="Run" tabIndex={0}>
      <div class="detail-head">
        <IconButton icon="back" label="Back to the runs" onClick={() => onOpen(undefined)} />
        <h2>{run.triggerId || eventName}</h2>
        <small>{facts.filter(Boolean).join(' · ')}</small>
        {run.triggerId && copyButton}
      </div>
      {test}
      <div class="verdict" data-status={run.status}>
        <b>{run.status}</b> {isReasonNews && <code>{run.reason}</code>}{' '}
        {isSilent ? describeSilence(runtime, eventName) : cause} {fix}
        {rival && <RunLink run={rival} onOpen={onOpen} />}
      </div>
      <Evidence when={run.setting?.when} values={values} />
      {run.tasks.length > 0 && (
        <>
          <h3>Tasks</h3>
          <TaskList tasks={run.tasks} />
        </>
      )}
      <h3>Event</h3>
      <button class="link" title="Ask why not" onClick={() => onAsk(eventName)}>
        <code>{eventName}</code>
      </button>
      {payload && <pre class="payload">{textOf(payload)}</pre>}
      {(root.effects.length > 0 || cut) && (
        <>
          <h3>Causes and effects</h3>
          <ul class="tree">
            <Tree branch={root} current={run} onOpen={onOpen} />
          </ul>
          {cut && <p class="note">The chain goes on beyond what is shown.</p>}
        </>
      )}
      {run.actions.length > 0 && <Actions run={run} />}
      {run.error && (
        <>
          <h3>Error</h3>
          <pre>{textOf(run.error)}</pre>
        </>
      )}
    </div>
  );
}
