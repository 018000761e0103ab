import { useInspectHistory } from '@triggery/react';
import type { ReactNode } from 'react';
import { groupRuns, meaningOf, type RunGroup } from '../run-summary.ts';

export const RUNS_KEPT = 200;

export function RunList(): ReactNode {
  const groups = groupRuns(useInspectHistory(RUNS_KEPT));

  return (
    <aside className="card runs" aria-label="Runs">
      <header className="card-header">
        <h2>Runs</h2>
        <small>What ran, what did not, and why</small>
      </header>
      {groups.length === 0 ? (
        <p className="empty">Nothing has happened yet. Send a message or search for a runbook.</p>
      ) : (
        <ol tabIndex={0} aria-label="Runs, newest first">
          {groups.map((group) => (
            <Run key={group.newest.runId} {...group} />
          ))}
        </ol>
      )}
    </aside>
  );
}

function Run({ newest: run, count }: RunGroup): ReactNode {
  return (
    <li className="run" data-status={run.status}>
      <p className="run-title">
        <b>{run.triggerId}</b>
        {count > 1 && <small>×{count}</small>}
        <span className="status">{run.status}</span>
      </p>
      <p>
        on <code>{run.eventName}</code>
        {run.instance !== undefined && ` · ${run.instance} pane`}
        {run.key !== undefined && ` · #${run.key}`}
      </p>
      {run.executedActions.length > 0 && (
        <p>
          did <code>{run.executedActions.join(', ')}</code>
        </p>
      )}
      {run.reason && (
        <p className="reason">
          <code>{run.reason}</code> {meaningOf(run.reason)}
        </p>
      )}
    </li>
  );
}
