import { claimTrigger, describeError } from '@triggery/core/internal';
import { report } from './changes.ts';
import { appError } from './errors.ts';
import { checksUnlessProduction } from './misuse.ts';
import type { AppState, Entry } from './state.ts';
import type { Feature } from './types/feature.ts';

export function createEntry({ entries }: AppState, id: string): Entry {
  if (entries.has(id)) throw appError(`Duplicate feature "${id}". Rename one.`);
  const entry = { id, position: entries.size, requests: 0 };
  entries.set(id, entry);
  return entry;
}

export function unknownName(
  kind: string,
  name: string,
  known: Map<string, unknown>,
  more = '',
): Error {
  const hint = checksUnlessProduction()?.suggestion(name, known.keys()) ?? '';
  return appError(`No ${kind} "${name}".${hint}${more}`);
}

export function entryOf({ entries }: AppState, id: string): Entry {
  const entry = entries.get(id);
  if (!entry) throw unknownName('feature', id, entries);
  return entry;
}

/** Checks a feature and claims its triggers. Returns it. */
export function receive(app: AppState, feature: Feature): Feature {
  checksUnlessProduction()?.received(feature);
  for (const trigger of feature.triggers) claimTrigger(app.runtime, trigger);
  return feature;
}

/** Puts a feature's problem on record. Returns the error for it. */
export function fail(entry: Entry, problem: string, options?: ErrorOptions): Error {
  entry.failure = problem;
  return appError(`Feature "${entry.id}": ${problem}`, options);
}

/** As `fail`, for what users' code threw. */
export function failAt(entry: Entry, step: string, cause: unknown): Error {
  return fail(entry, `${step} failed: ${describeError(cause)}`, { cause });
}

/** Reports the failure of an optional feature, and throws that of any other. */
export function tolerate(app: AppState, { id, optional }: Feature, error: unknown): void {
  if (!optional) throw error;
  void report(app, `Optional feature "${id}"`, error);
}
