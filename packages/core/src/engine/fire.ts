import type { RunOutcome } from '../types/records.ts';
import { acting, onBehalfOf } from './acting.ts';
import { cascadeFrom, depthOf, refuseCascade } from './cascade.ts';
import { chainOf, keepFollowing, takesPause } from './chains.ts';
import { startTimer } from './clock.ts';
import { guard } from './errors.ts';
import { withoutUndefined } from './records.ts';
import { outcomeOf } from './run.ts';
import { send } from './scheduler.ts';
import { addWork } from './settled.ts';
import type { Awaiter, Engine, Fire, FiredEvent, Place, Run } from './state.ts';
import { setTimer } from './timers.ts';

export function createFire(
  place: Place,
  name: string,
  payload: unknown,
  route = place.routes.get(name),
  awaiter?: Awaiter,
): Fire {
  return {
    place,
    name,
    payload,
    route,
    time: place.engine.clock.now(),
    serial: 0,
    isForWaits: false,
    cascade: undefined,
    chain: undefined,
    refusal: undefined,
    awaiter,
  };
}

export function eventOf(fire: Fire): FiredEvent {
  return { name: fire.name, payload: fire.payload };
}

/** Returns the skip reason if a middleware cancels the event. */
function askMiddleware(fire: Fire): string | undefined {
  const { engine } = fire.place;
  for (const middleware of engine.middleware) {
    const verdict = guard(engine, 'middleware', { eventName: fire.name }, () =>
      middleware.onFire?.(
        withoutUndefined({
          eventName: fire.name,
          payload: fire.payload,
          cascadeDepth: depthOf(fire),
          parentRunId: fire.cascade?.parentRunId,
          parentTriggerId: fire.cascade?.parentTriggerId,
        }),
      ),
    );
    if (verdict?.cancel) return `middleware:${verdict.reason}`;
  }
}

export function sendUnlessRefused(fire: Fire, immediately: boolean): void {
  const { engine } = fire.place;
  if (engine.disposed) return fire.awaiter?.onDelivered();
  if (engine.middleware.length) fire.refusal = onBehalfOf(fire, askMiddleware, fire);
  if (fire.cascade && fire.cascade.depth > (engine.options.maxCascadeDepth ?? 16)) {
    fire.refusal ??= refuseCascade(fire);
  }
  // A refused event still goes round, to leave a record at each trigger that it would reach.
  send(fire, immediately || !!fire.refusal);
}

/** Calls back once the clock has had a turn, or when the runtime is disposed. */
export function afterPause(engine: Engine, onDue: () => void): void {
  const resume = (): void => {
    stopTimer();
    engine.onDispose.delete(resume);
    onDue();
    addWork(engine, -1);
  };
  const stopTimer = startTimer(engine.clock, 0, resume);
  engine.onDispose.add(resume);
  addWork(engine, 1);
}

function sendAfterPause(fire: Fire, immediately: boolean, parent: Run | undefined): void {
  const sendNow = (): void => sendUnlessRefused(fire, immediately);
  if (!fire.cascade) return afterPause(fire.place.engine, sendNow);
  const onDue = (): void => {
    // The parent may be looping on its waits, and is not to be paused again.
    parent!.fire.chain = undefined;
    sendNow();
  };
  // A timer of the parent's lane, so that cancelling the parent ends the loop.
  setTimer({ run: parent!, onDue, onDrop: fire.awaiter?.onDelivered }, 0);
}

/** Notes where a new fire comes from. */
export function noteOrigin(fire: Fire, parent: Run | undefined): void {
  const { engine } = fire.place;
  engine.warn?.checkOtherCores(fire.place, fire.name);
  if (parent?.copy.engine === engine) fire.cascade = cascadeFrom(parent);
  fire.chain = chainOf(fire, parent);
  engine.tracing?.onFire(fire, parent);
}

export function fireEvent(fire: Fire, immediately: boolean, parent = acting?.run): void {
  if (fire.place.engine.disposed) return fire.awaiter?.onDelivered();
  noteOrigin(fire, parent);
  if (takesPause(fire)) sendAfterPause(fire, immediately, parent);
  else sendUnlessRefused(fire, immediately);
}

async function finalOutcomeOf(run: Run): Promise<RunOutcome> {
  const outcome = await outcomeOf(run);
  const { blockedBy } = run.details!;
  return blockedBy ? { ...outcome, blockedBy: await blockedBy } : outcome;
}

/** Gathers the outcome of each run that a fire leads to. */
export function createAwaiter(resolve: (outcomes: RunOutcome[]) => void): Awaiter {
  const onOutcomes = keepFollowing(resolve);
  const outcomes: Promise<RunOutcome>[] = [];
  return {
    onRun: (run) => outcomes.push(finalOutcomeOf(run)),
    onDelivered: () => void Promise.all(outcomes).then(onOutcomes),
  };
}
