import type { Run } from '../recording/run.ts';

const CAUSES_SHOWN = 20;
const EFFECTS_SHOWN = 50;

export interface Branch {
  readonly run: Run;
  readonly effects: readonly Branch[];
}

/** The chain of runs that led to one, and the runs that it led to. `cut` says that there are more. */
export function causeTree(run: Run, runs: readonly Run[]): { root: Branch; cut: boolean } {
  const byId = new Map<string | undefined, Run>();
  const effectsById = new Map<string, Run[]>();
  for (const each of runs) {
    byId.set(each.id, each);
    if (each.fire.parentId === undefined) continue;
    if (!effectsById.has(each.fire.parentId)) effectsById.set(each.fire.parentId, []);
    effectsById.get(each.fire.parentId)!.push(each);
  }

  let room = EFFECTS_SHOWN;
  function grow(cause: Run): Branch {
    const effects: Branch[] = [];
    for (const effect of effectsById.get(cause.id) ?? []) {
      if (--room < 0) break;
      effects.push(grow(effect));
    }
    return { run: cause, effects };
  }

  let root = grow(run);
  for (let depth = 0; depth < CAUSES_SHOWN && byId.has(root.run.fire.parentId); depth++) {
    root = { run: byId.get(root.run.fire.parentId)!, effects: [root] };
  }
  return { root, cut: room < 0 || root.run.fire.parentId !== undefined };
}

/** The run that superseded this one, or that was in its way. */
export function rivalOf(run: Run, runs: readonly Run[]): Run | undefined {
  const started = runs.filter(
    ({ lane, status }) => lane === run.lane && status !== 'skipped' && status !== 'waiting',
  );
  switch (run.reason) {
    case 'superseded-by-latest':
      return started.find(({ id }) => Number(id) > Number(run.id));
    case 'concurrency-exhaust':
    case 'concurrency-take-first':
      return started.filter(({ id }) => Number(id) < Number(run.id)).at(-1);
  }
}
