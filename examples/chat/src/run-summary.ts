import type { TriggerInspectSnapshot } from '@triggery/core';

export interface RunGroup {
  newest: TriggerInspectSnapshot;
  count: number;
}

const meanings: Record<string, string> = {
  when: 'its condition did not hold',
  debounced: 'a later event took its place',
  cancelled: 'no longer wanted',
  'superseded-by-latest': 'a newer run started',
  'concurrency-exhaust': 'already running',
};

export function meaningOf(reason: string): string | undefined {
  return meanings[reason];
}

/** Folds neighbours that would read the same, such as one skip per keystroke, into one row. */
export function groupRuns(newestFirst: readonly TriggerInspectSnapshot[]): RunGroup[] {
  const groups: RunGroup[] = [];
  for (const run of newestFirst) {
    const group = groups.at(-1);
    if (group && sameSkip(group.newest, run)) group.count += 1;
    else groups.push({ newest: run, count: 1 });
  }
  return groups;
}

function sameSkip(first: TriggerInspectSnapshot, second: TriggerInspectSnapshot): boolean {
  const fields = ['status', 'triggerId', 'eventName', 'reason', 'instance', 'key'] as const;
  return first.status === 'skipped' && fields.every((field) => first[field] === second[field]);
}
