import { describeMiss, limitWait, passes, select } from '../context/waiting.ts';
import { triggerError } from '../engine/errors.ts';
import { eventOf } from '../engine/fire.ts';
import { append, createList, itemsOf, remove, type Linked } from '../engine/list.ts';
import { inMicrotask } from '../engine/promises.ts';
import { addListener } from '../engine/routes.ts';
import { abortErrorOf } from '../engine/signal.ts';
import type { Fire, FiredEvent, Task, Wait } from '../engine/state.ts';
import { fail } from '../engine/task.ts';
import { giveTurn, lastFireUnheardBy } from '../engine/turns.ts';
import { closeWait, rejectWait, resolveWait, startWait } from '../engine/waits.ts';
import type {
  FlowContext,
  HeardEvent,
  Inbox,
  Listenable,
  ListeningContext,
  ListenOptions,
} from '../types/flow.ts';
import type { ItemOf, OneOrList, StoreAction } from '../types/patterns.ts';
import type { AppEvents } from '../types/schema.ts';
import { callerWithin, expectArgument, liveTaskOf, taskOf } from './arguments.ts';
import { branchOf } from './branch.ts';
import { insert, takeFirst, type EventQueue, type QueuedEvent } from './event-queue.ts';
import { lend } from './loans.ts';

// Hermes has no such symbol. There, a `for await` that Babel has compiled looks for the string.
// eslint-disable-next-line no-restricted-syntax
const ASYNC_ITERATOR: typeof Symbol.asyncIterator = Symbol.asyncIterator ?? '@@asyncIterator';

/** A `take`, or a step of `for await`. */
interface Taker extends Linked<Taker> {
  readonly wait: Wait;
  readonly isIterator: boolean;
  isWaiting: boolean;
}

/** Opens an inbox of the events that reach this place from now until the task ends. */
export function listen<
  Events = AppEvents,
  Action extends StoreAction = never,
  const Given extends OneOrList<Listenable<Events, Action>> = OneOrList<Listenable<Events, Action>>,
>(
  context: ListeningContext<Events, Action>,
  names: Given,
  options?: ListenOptions<HeardEvent<ItemOf<Given>, Events, Action>>,
): Inbox<HeardEvent<ItemOf<Given>, Events, Action>>;
export function listen(
  context: FlowContext,
  names: unknown,
  { filter, limit = 100_000 }: ListenOptions<FiredEvent> = {},
): Inbox<FiredEvent> {
  const owner = liveTaskOf(context, 'listen');
  const { place, config } = owner.run.copy;
  const selection = select(owner, names, 'listen');
  expectArgument(limit >= 0, owner, 'limit', '0 or more');
  expectArgument(!filter || typeof filter === 'function', owner, 'filter', 'a function');

  const queue: EventQueue = { first: undefined, last: undefined, size: 0 };
  /** Oldest first. There are none while an event waits. */
  const takers = createList<Taker>();
  let arrivals = 0;
  let isClosed = !!owner.abortReason;

  function stopWaiting(taker: Taker): void {
    if (taker.isWaiting) remove(takers, taker);
    taker.isWaiting = false;
  }

  function handOver(item: QueuedEvent, { wait, isIterator }: Taker): void {
    const value = isIterator ? { value: item.event, done: false } : item.event;
    if (wait.task === owner) return resolveWait(wait, value);

    // Another task can be aborted while the inbox lives on. It gets the event a microtask later,
    // so that an abort in the same tick rejects its `take`.
    const loan = lend(wait.task, () => offer(item));
    inMicrotask(() => {
      if (!wait.holder) loan.giveBack();
      resolveWait(wait, value);
      inMicrotask(() => (loan.isFresh = false));
    });
  }

  /** Returns the task that got the event, if one was waiting. */
  function offer(item: QueuedEvent): Task | undefined {
    let taker = takers.first;
    while (taker?.wait.task.abortReason) taker = taker.after;
    if (!taker) return void insert(queue, item);
    stopWaiting(taker);
    handOver(item, taker);
    return taker.wait.task;
  }

  function hear(fire: Fire): void {
    try {
      const event = eventOf(fire);
      if (!passes(owner, selection, fire, filter, event)) return;
      const woken = offer({ event, order: arrivals++, after: undefined });
      if (woken) giveTurn(woken, fire);
      if (queue.size <= limit) return;
      const problem = `more than ${limit} events are waiting in an inbox. Take them sooner, filter them, or raise its limit`;
      throw triggerError(config.id, problem);
    } catch (error) {
      fail(owner, error);
    }
  }

  function turnAway({ wait, isIterator }: Taker): void {
    if (isIterator) resolveWait(wait, { value: undefined, done: true });
    else rejectWait(wait, triggerError(config.id, 'take was left with a closed, empty inbox'));
  }

  function take(task: Task, isIterator: boolean, timeout?: number): Promise<never> {
    return startWait(task, 'take', (wait) => {
      const taker: Taker = {
        wait,
        isIterator,
        isWaiting: true,
        before: undefined,
        after: undefined,
      };
      if (queue.size) return handOver(takeFirst(queue), taker);
      if (isClosed) return turnAway(taker);
      const stopTimer = limitWait(wait, timeout, () => describeMiss(selection));
      append(takers, taker);
      return () => {
        stopWaiting(taker);
        stopTimer?.();
      };
    });
  }

  function close(): void {
    if (isClosed) return;
    isClosed = true;
    stopListening!();
    closers.delete(closeWithOwner);
    itemsOf(takers).forEach(turnAway);
  }

  function closeWithOwner(): void {
    // The owner's own takes end as its other waits do: they reject with its abort, or are dropped.
    for (const { wait } of itemsOf(takers).filter((taker) => taker.wait.task === owner)) {
      if (owner.abortReason) rejectWait(wait, abortErrorOf(owner));
      else closeWait(wait);
    }
    close();
  }

  const closers = (branchOf(owner).inboxClosers ??= new Set());
  const stopListening = isClosed
    ? undefined
    : addListener(place, selection.heard, hear, lastFireUnheardBy(owner), owner);
  if (!isClosed) closers.add(closeWithOwner);

  return {
    take: (taker, options) => take(taskOf(taker, 'take'), false, options?.timeout),
    drain: () => Array.from({ length: queue.size }, () => takeFirst(queue).event),
    close,
    [ASYNC_ITERATOR]() {
      const task = callerWithin(owner);
      return { next: () => take(task, true) };
    },
  };
}
