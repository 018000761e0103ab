import { inMicrotask } from '../engine/promises.ts';
import type { SchedulerStrategy } from '../types/trigger.ts';

export type Task = () => void;

export interface SchedulerImpl {
  enqueue(task: Task): void;
  /** Runs the waiting tasks now. */
  flush(): void;
}

function runTask(task: Task): void {
  try {
    task();
  } catch (error) {
    console.error('[triggery] scheduler task failed', error);
  }
}

/** Runs tasks the way a runtime runs fires: at once, or in order in one microtask. */
export function createScheduler(strategy: SchedulerStrategy): SchedulerImpl {
  if (strategy === 'sync') return { enqueue: runTask, flush() {} };
  if (strategy !== 'microtask') {
    throw new Error(`[triggery] A scheduler must be one of microtask, sync, not ${strategy}.`);
  }

  let tasks: Task[] = [];
  let next = 0;

  function flush(): void {
    while (next < tasks.length) runTask(tasks[next++]!);
    tasks = [];
    next = 0;
  }

  return {
    enqueue(task) {
      if (tasks.push(task) === 1) inMicrotask(flush);
    },
    flush,
  };
}
