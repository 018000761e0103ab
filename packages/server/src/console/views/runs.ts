import { html } from 'hono/html';
import type { StoredRun } from '../../types/store.ts';
import {
  badge,
  clipped,
  countOf,
  empty,
  heading,
  linkTo,
  table,
  time,
  traceLink,
  type Markup,
  type View,
} from './parts.ts';

const RUNS_READ = 1000;
const TRACES_SHOWN = 100;
const DEEPEST_INDENT = 8;

const TONES: Record<string, string> = { fired: 'good', errored: 'bad', aborted: 'bad' };

const toneOf = ({ status }: StoredRun): string => TONES[status] ?? 'quiet';

function duration(ms: number): string {
  return ms < 1000 ? `${ms.toFixed(ms < 10 ? 1 : 0)} ms` : `${(ms / 1000).toFixed(1)} s`;
}

function spanOf(runs: readonly StoredRun[]): { start: number; length: number } {
  const start = Math.min(...runs.map((run) => run.startedAt));
  return { start, length: Math.max(...runs.map((run) => run.startedAt + run.durationMs)) - start };
}

/** Each run follows the one that caused it. One whose cause has no record is a root. */
function inCausalOrder(runs: readonly StoredRun[]): { run: StoredRun; depth: number }[] {
  const ids = new Set<string | undefined>(runs.map(({ id }) => id));
  function descend(run: StoredRun, depth: number): { run: StoredRun; depth: number }[] {
    const caused = runs.filter(({ origin }) => origin.parentRunId === run.id);
    return [{ run, depth }, ...caused.flatMap((child) => descend(child, depth + 1))];
  }
  return runs
    .filter(({ origin }) => !ids.has(origin.parentRunId))
    .flatMap((run) => descend(run, 0));
}

function trace(traceId: string, runs: readonly StoredRun[]): Markup {
  const title = heading(
    'Trace',
    html`<span class="code">${traceId}</span> · ${countOf(runs.length, 'run')}`,
  );
  if (runs.length === 0) {
    return html`${title}${empty('No runs in this trace', 'They have not finished yet, or have been pruned.')}`;
  }
  const { start, length } = spanOf(runs);
  const percent = (ms: number) => ((100 * ms) / Math.max(length, 1)).toFixed(2);
  const rows = inCausalOrder(runs).map(
    ({ run, depth }) =>
      html`<tr>
        <td class="nested" style="--depth: ${Math.min(depth, DEEPEST_INDENT)}">
          <b>${run.stepName}</b>
          ${run.reason && html`<p class="reason">${clipped(run.reason)}</p>`}
        </td>
        <td>${badge(run.triggerType, run.triggerType)}</td>
        <td>${badge(run.status, toneOf(run))}</td>
        <td class="figure">${duration(run.durationMs)}</td>
        <td class="track">
          <i
            class="${toneOf(run)}"
            style="margin-left: ${percent(run.startedAt - start)}%; width: ${percent(run.durationMs)}%"
          ></i>
        </td>
      </tr>`,
  );
  return html`${title}${table(['Step', 'Trigger', 'Outcome', 'Took', `Timeline, ${duration(length)}`], rows)}`;
}

function traceRow(traceId: string, runs: readonly StoredRun[]): Markup {
  const { start, length } = spanOf(runs);
  const [first, ...others] = new Set(runs.map(({ stepName }) => stepName));
  const outcomes = [...new Map(runs.map((run) => [run.status, toneOf(run)]))].map(
    ([status, tone]) =>
      badge(`${runs.filter((run) => run.status === status).length} ${status}`, tone),
  );
  return html`<tr>
    <td>${traceLink(traceId)}</td>
    <td class="figure">${time(start)}</td>
    <td>
      <b>${first}</b> <span class="muted">${others.length > 0 && `→ ${others.join(', ')}`}</span>
    </td>
    <td>${outcomes}</td>
    <td class="figure">${duration(length)}</td>
  </tr>`;
}

function traces(runs: readonly StoredRun[], step: string | undefined): Markup {
  const byTrace = new Map<string, StoredRun[]>();
  for (const run of runs) {
    const { traceId } = run.origin;
    byTrace.set(traceId, [...(byTrace.get(traceId) ?? []), run]);
  }
  const rows = [...byTrace]
    .filter(([, its]) => step === undefined || its.some(({ stepName }) => stepName === step))
    .reverse()
    .slice(0, TRACES_SHOWN)
    .map(([traceId, its]) => traceRow(traceId, its));
  const through = step === undefined ? '' : ` through ${step}`;
  return html`${heading('Runs', `The latest traces${through}. A trace is a run and all that it caused.`)}
    <form class="search" action="${linkTo('/runs')}" role="search">
      <input name="trace" aria-label="Trace id" placeholder="Find a trace by its id" required />
      <button>Find</button>
    </form>
    ${rows.length > 0 ? table(['Trace', 'Started', 'Steps', 'Runs', 'Took'], rows) : empty('No runs yet', 'Call a route or enqueue a message, and its trace appears here.')}`;
}

export const runsView: View = {
  path: '/runs',
  title: 'Runs',
  async render({ store }, query) {
    const traceId = query.trace?.trim() || undefined;
    const runs = await store.listRuns({ traceId, limit: RUNS_READ });
    runs.sort((a, b) => a.startedAt - b.startedAt);
    return traceId ? trace(traceId, runs) : traces(runs, query.step);
  },
};
