// A run is a tree of tasks. A branch holds one task's children, inboxes and clean-ups.
import { createList, itemsOf, remove, type Linked } from '../engine/list.ts';
import { inMicrotask } from '../engine/promises.ts';
import { addWork } from '../engine/settled.ts';
import type { AbortReason, Branch, Task } from '../engine/state.ts';
import { abort } from '../engine/task.ts';

/** An event that a task has taken and done nothing with yet: see `loans.ts`. */
export interface Loan {
  /** The task is about to resume with it. */
  isFresh: boolean;
  giveBack(): void;
}

/** Starts a clean-up, and calls back when it has ended. */
export type CleanUp = (onEnded: () => void) => void;

const LEVELS_PER_STACK = 100;

/** `returned` waits for its forks, and `pruned` for its children's clean-ups. */
type Stage = 'open' | 'returned' | 'pruning' | 'pruned' | 'cleaning';

export class TaskBranch implements Branch, Linked<TaskBranch> {
  readonly task: Task;
  readonly standIn: Task | undefined;
  /** None for a run, or for a clean-up, which no abort may reach. */
  readonly parent: TaskBranch | undefined;
  readonly depth: number;
  readonly isCleanUp: boolean;
  /** A child stays here until its clean-ups have finished. */
  readonly children = createList<TaskBranch>();
  /** How many children keep it from ending. */
  foreground = 0;
  /** For the devtools to name the task by. */
  startedWith: ((context: never) => unknown) | undefined;
  inboxClosers: Set<() => void> | undefined;
  cleanUps: Set<CleanUp> | undefined;
  loans: Loan[] | undefined;
  /** Called if the task has failed, but does not end until its clean-ups have. */
  onSlowFailure: (() => void) | undefined;
  before: TaskBranch | undefined;
  after: TaskBranch | undefined;
  #stage: Stage = 'open';
  #onFinished: (() => void) | undefined;

  constructor(task: Task, standIn?: Task, parent?: TaskBranch) {
    this.task = task;
    this.standIn = standIn;
    this.parent = parent;
    this.isCleanUp = parent ? parent.isCleanUp : !!standIn;
    this.depth = parent ? parent.depth + 1 : 0;
  }

  /** Whether it can still be given children, inboxes and clean-ups. */
  isOpen(): boolean {
    return this.#stage === 'open' || this.#stage === 'returned';
  }

  onMove(): void {
    this.loans = undefined;
  }

  prune(reason: AbortReason): void {
    if (this.children.size) for (const child of itemsOf(this.children)) abort(child.task, reason);
    this.inboxClosers?.forEach((close) => close());
    if (this.task.abortReason) this.loans?.forEach((loan) => loan.isFresh && loan.giveBack());
  }

  windDown(onFinished?: () => void): void {
    this.#onFinished = onFinished;
    if (this.isOpen()) this.#stage = this.task.abortReason ? 'pruned' : 'returned';
    this.advance();
    if (this.task.phase === 'failing') this.onSlowFailure?.();
  }

  /** To be called whenever a child has ended. */
  advance(): void {
    if (this.#stage === 'returned' && !this.foreground && !this.task.abortReason) {
      this.#stage = 'pruning';
      this.prune('cancelled');
      this.#stage = 'pruned';
    }
    if (this.#stage === 'pruned' && !this.children.size) {
      this.#stage = 'cleaning';
      this.#cleanUp(this.cleanUps ? [...this.cleanUps] : []);
    }
  }

  /** A loop, not recursion: any number of clean-ups may end at once. */
  #cleanUp(remaining: CleanUp[]): void {
    for (let next; (next = remaining.pop());) {
      let state: 'starting' | 'ended' | 'awaited' = 'starting';
      if (!this.cleanUps!.delete(next)) continue;
      next(() => (state === 'awaited' ? this.#cleanUp(remaining) : (state = 'ended')));
      if (state === 'starting') return void (state = 'awaited');
    }
    // Each parent may end within its child's ending, so a deep tree lets the stack unwind at times.
    if (this.depth % LEVELS_PER_STACK === LEVELS_PER_STACK - 1) this.#finishSoon();
    else this.#finish();
  }

  #finishSoon(): void {
    const { engine } = this.task.run.copy;
    addWork(engine, 1);
    inMicrotask(() => {
      this.#finish();
      addWork(engine, -1);
    });
  }

  #finish(): void {
    if (this.parent) remove(this.parent.children, this);
    this.#onFinished?.();
    this.parent?.advance();
  }
}

export function branchOf(task: Task): TaskBranch {
  return (task.branch ??= new TaskBranch(task)) as TaskBranch;
}
