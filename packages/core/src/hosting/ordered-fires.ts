// A store's events reach triggers in the order in which the store made them.
import { acting, untracked } from '../engine/acting.ts';
import { takesPause } from '../engine/chains.ts';
import { afterPause, createFire, noteOrigin, sendUnlessRefused } from '../engine/fire.ts';
import { nextOrder } from '../engine/routes.ts';
import { drain } from '../engine/scheduler.ts';
import type { Fire, Place, Run, Task } from '../engine/state.ts';

export interface StoreEvent {
  readonly name: string;
  readonly payload: unknown;
  /** What the store held around it. Only the bridge reads this. */
  readonly states?: unknown;
}

/** What a task is dispatching itself, as the store's middleware may dispatch more. */
let sending: string | undefined;

export function whileSending<Result>(
  name: string,
  payload: unknown,
  effect: (payload: never) => Result,
): Result {
  const outer = sending;
  sending = name;
  try {
    return effect(payload as never);
  } finally {
    sending = outer;
  }
}

/** Whether a task, or one that started it, sent the event before it began to wait. */
export function isEchoFor(
  task: Task | undefined,
  { cascade }: Fire,
  waitingSince: number,
): boolean {
  if (!cascade || cascade.sentAt > waitingSince) return false;
  while (task && task.id !== cascade.senderId) task = task.branch?.standIn;
  return !!task;
}

/**
 * Events are delivered within the call, unless earlier ones are still on their way or a run
 * made them. A run must first get to wait for the reply. A `sync` trigger waits for neither.
 */
export function createOrderedFire(place: Place): (events: readonly StoreEvent[]) => void {
  const { engine } = place;
  /** A long chain's pause holds every later event too. */
  const unsent: Fire[] = [];
  let sent = 0;
  let isPaused = false;

  /** A `sync` trigger's dispatch enters this again, and goes on where the outer call has got to. */
  function sendAll(): void {
    while (sent < unsent.length && !isPaused) sendUnlessRefused(unsent[sent++]!, false);
    unsent.splice(0, sent);
    sent = 0;
  }

  function resume(): void {
    isPaused = false;
    sendAll();
  }

  function pause(parent: Run | undefined): void {
    isPaused = true;
    // The parent may be looping on its waits, and is not to be paused again.
    if (parent) parent.fire.chain = undefined;
    afterPause(engine, resume);
  }

  function add(fire: Fire): void {
    noteOrigin(fire, acting?.run);
    if (fire.cascade && sending === fire.name) {
      fire.cascade.senderId = acting!.id;
      fire.cascade.sentAt = nextOrder();
    }
    if (takesPause(fire) && !isPaused) pause(acting?.run);
    unsent.push(fire);
  }

  function fireInOrder(events: readonly StoreEvent[]): void {
    const goesNow = acting?.run.copy.engine !== engine && engine.delivered === engine.scheduled;
    for (const { name, payload, states } of events) {
      const fire = createFire(place, name, payload);
      fire.states = states;
      add(fire);
    }
    sendAll();
    if (goesNow && !engine.delivering) drain(engine);
  }

  return (events) => untracked(engine, () => fireInOrder(events));
}
