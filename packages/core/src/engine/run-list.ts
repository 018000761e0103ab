import type { Run, RunList } from './state.ts';

// The list is linked through its runs: adding and removing allocate nothing and take no search.

export function createRunList(): RunList {
  return { first: undefined, last: undefined, size: 0 };
}

export function append(list: RunList, run: Run): void {
  run.previous = list.last;
  if (list.last) list.last.next = run;
  else list.first = run;
  list.last = run;
  list.size++;
}

/** The run must be in the list. */
export function remove(list: RunList, run: Run): Run {
  const { previous, next } = run;
  if (previous) previous.next = next;
  else list.first = next;
  if (next) next.previous = previous;
  else list.last = previous;
  run.previous = run.next = undefined;
  list.size--;
  return run;
}

export function runsIn(list: RunList): Run[] {
  const runs: Run[] = [];
  for (let run = list.first; run; run = run.next) runs.push(run);
  return runs;
}
