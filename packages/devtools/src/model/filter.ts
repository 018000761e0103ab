import type { Captured } from '../recording/capture.ts';
import type { Run } from '../recording/run.ts';
import { outcomeOf } from './reasons.ts';
import { laneNote } from './words.ts';

/** A run is never changed, so its words are gathered once. */
const searchable = new WeakMap<Run, string>();

function wordsOf(run: Run): string {
  if (searchable.has(run)) return searchable.get(run)!;
  const { triggerId, fire, status, reason, actions } = run;
  const { text, json }: Captured = fire.payload ?? {};
  const fields = [triggerId, fire.eventName, status, reason, outcomeOf(run).label, laneNote(run)];
  const words = [...fields, text ?? json, ...actions.map(({ name }) => name)]
    .join(' ')
    .toLowerCase();
  searchable.set(run, words);
  return words;
}

export function filterRuns(runs: readonly Run[], filter: string): readonly Run[] {
  const wanted = filter.toLowerCase().split(/\s+/).filter(Boolean);
  if (!wanted.length) return runs;
  return runs.filter((run) => wanted.every((word) => wordsOf(run).includes(word)));
}
