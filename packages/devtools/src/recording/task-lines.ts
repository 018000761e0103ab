import type { TaskView } from '@triggery/core/internal';
import type { TaskLine } from './run.ts';

export const TASKS_KEPT = 30;
const NAME_LENGTH = 60;

const WAITS: Record<TaskView['kinds'][number], string> = {
  sleep: 'a sleep',
  call: "an action's answer",
  retry: 'a retry',
  join: 'another task',
  all: 'all its tasks',
  race: 'the first of its tasks',
  until: 'its test to pass',
  waitFor: 'a matching event',
  take: 'a matching event',
};

function describeWait({ kinds, eventNames, hasReturned }: TaskView): string {
  if (!kinds.length) return hasReturned ? 'its tasks' : 'a promise';
  const events = eventNames.map((name) => `"${name}"`).join(' or ');
  const isForEvent = (kind: string): boolean => kind === 'waitFor' || kind === 'take';
  return [...new Set(kinds.map((kind) => (isForEvent(kind) && events) || WAITS[kind]))].join(', ');
}

/** A function in `race({ saved: … })` has its key as its name. Others are known by their source. */
function nameOf({ fn }: TaskView): string {
  if (!fn) return 'handler';
  return fn.name || String(fn).replace(/\s+/g, ' ').slice(0, NAME_LENGTH);
}

/** A tree of tasks, from top to bottom. */
export function taskLinesOf(handler: TaskView): TaskLine[] {
  const lines: TaskLine[] = [];
  function add(task: TaskView, depth: number): void {
    if (lines.length === TASKS_KEPT) return;
    lines.push({ depth, name: nameOf(task), waitsFor: describeWait(task) });
    for (const subtask of task.subtasks) add(subtask, depth + 1);
  }
  add(handler, 0);
  return lines;
}
