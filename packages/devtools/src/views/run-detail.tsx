/** @jsxImportSource preact */
import type { Runtime } from '@triggery/core';
import { isHeard } from '@triggery/core/internal';
import type { VNode } from 'preact';
import { useLayoutEffect, useMemo, useRef } from 'preact/hooks';
import { outcomeOf } from '../model/reasons.ts';
import { causeTree, rivalOf, type Branch } from '../model/relations.ts';
import { countOf, describeSilence, formatDuration, laneNote } from '../model/words.ts';
import type { Run } from '../recording/run.ts';
import { IconButton, RunLine, RunLink } from './parts.tsx';

function describeTimes({ firedAt, startedAt = firedAt, endedAt, status }: Run): string[] {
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
            {payload && <pre>{payload.text}</pre>}
          </li>
        ))}
      </ul>
      {run.moreActions > 0 && <p class="note">And {countOf(run.moreActions, 'more call')}.</p>}
    </>
  );
}

interface Props {
  readonly runtime: Runtime;
  readonly run: Run;
  readonly runs: readonly Run[];
  onOpen(run: Run | undefined): void;
  onAsk(eventName: string): void;
}

export function RunDetail({ runtime, run, runs, onOpen, onAsk }: Props): VNode {
  const ref = useRef<HTMLDivElement | null>(null);
  useLayoutEffect(() => ref.current!.focus({ preventScroll: true }), []);

  const { root, cut } = useMemo(() => causeTree(run, runs), [run, runs]);
  const rival = useMemo(() => rivalOf(run, runs), [run, runs]);
  const { cause, fix } = outcomeOf(run);
  const isSilent = run.status === 'unheard' && !isHeard(runtime, run.eventName);
  const facts = [run.triggerId && `run ${run.id}`, laneNote(run), ...describeTimes(run)];

  return (
    <div class="detail" ref={ref} role="group" aria-label="Run" tabIndex={0}>
      <div class="detail-head">
        <IconButton icon="back" label="Back to the runs" onClick={() => onOpen(undefined)} />
        <h2>{run.triggerId || run.eventName}</h2>
        <small>{facts.filter(Boolean).join(' · ')}</small>
      </div>
      <div class="verdict" data-status={run.status}>
        <b>{run.status}</b> {run.status !== 'errored' && run.reason && <code>{run.reason}</code>}
        <p>{isSilent ? describeSilence(runtime, run.eventName) : cause}</p>
        {fix && <p>{fix}</p>}
        {rival && <RunLink run={rival} onOpen={onOpen} />}
      </div>
      {(root.effects.length > 0 || cut) && (
        <>
          <h3>Causes and effects</h3>
          <ul class="tree">
            <Tree branch={root} current={run} onOpen={onOpen} />
          </ul>
          {cut && <p class="note">The chain goes on beyond what is shown.</p>}
        </>
      )}
      <h3>Event</h3>
      <button class="link" title="Ask why not" onClick={() => onAsk(run.eventName)}>
        <code>{run.eventName}</code>
      </button>
      {run.payload && <pre class="payload">{run.payload.text}</pre>}
      {run.conditions.length > 0 && (
        <>
          <h3>Conditions read</h3>
          <code>{run.conditions.join(', ')}</code>
        </>
      )}
      {run.actions.length > 0 && <Actions run={run} />}
      {run.error && (
        <>
          <h3>Error</h3>
          <pre>{run.error.text}</pre>
        </>
      )}
    </div>
  );
}
