// Events that lead to one another for ever would starve the event loop, so their links are counted.
import { handling, nesting } from './acting.ts';
import { inMicrotask, isThenable } from './promises.ts';
import type { Chain, Fire, Run } from './state.ts';

const LONG_CHAIN = 1000;

/** A ring that fires its event twice a lap would never get long. */
const WIDE_CHAIN = { links: 10, fires: 100_000 };

/** A ring that never leaves the stack would overflow it first. */
const DEEPEST_NESTING = 250;

/** Prime, so that a ring which fires several events a lap is met at each of them in turn. */
const OUTSIDE_FIRES_PER_SAMPLE = 1009;

const TURNS_FOLLOWED = 100;

interface Callback {
  readonly fire: Fire;
  /** The one that called it. */
  readonly caller: Callback | undefined;
  isPending: boolean;
}

/** The followed async callback that the present code descends from. */
let resumed: Callback | undefined;

function startChain(fire: Fire, isFollowed: boolean): Chain {
  return { links: 0, isFollowed, lineage: { since: fire.time, fires: 0 } };
}

function linkTo(origin: Fire, links: number): Chain {
  const chain = (origin.chain ??= startChain(origin, false));
  chain.lineage.fires++;
  return { links: chain.links + links, isFollowed: chain.isFollowed, lineage: chain.lineage };
}

function linkToCallback(callback: Callback, parent: Run | undefined): Chain {
  const chain = linkTo(callback.fire, 1);
  const links = parent ? linksOf(parent.fire) + 1 : 0;
  // Only a microtask later is it known whether the callback had already finished. If it had, this
  // is a caller that it woke, and a caller's own loop is no chain.
  inMicrotask(() => callback.isPending || Object.assign(chain, { links, isFollowed: false }));
  return chain;
}

function linksOf(fire: Fire | undefined): number {
  return fire?.chain?.links ?? 0;
}

/** The chain of a new fire. One made inside a handler adds no link: the cascade limit ends those. */
export function chainOf(fire: Fire, parent: Run | undefined): Chain | undefined {
  if (fire.cascade?.depth) return linkTo(parent!.fire, 0);
  // A listener may be firing through a context that it has kept.
  if (handling && linksOf(handling) >= linksOf(parent?.fire)) return linkTo(handling, 1);
  if (parent && parent.phase !== 'ended') return linkTo(parent.fire, 1);
  if (resumed?.isPending && linksOf(resumed.fire) >= linksOf(parent?.fire))
    return linkToCallback(resumed, parent);

  // It may yet come from a listener, an action or a handler, after an `await`. Finding that out
  // takes microtasks, so it is done for a sample.
  const chain = parent && linkTo(parent.fire, 1);
  if (++fire.place.engine.outsideFires % OUTSIDE_FIRES_PER_SAMPLE) return chain;
  return { ...(chain ?? startChain(fire, true)), isFollowed: true };
}

/** Whether the fire must wait for the clock. If it ends a long chain, it starts the next. */
export function takesPause(fire: Fire): boolean {
  const { chain } = fire;
  if (!chain) return false;
  if (chain.links < LONG_CHAIN) {
    const isWide = chain.links >= WIDE_CHAIN.links && chain.lineage.fires >= WIDE_CHAIN.fires;
    return isWide || (nesting >= DEEPEST_NESTING && !fire.cascade);
  }
  fire.place.engine.warn?.fastLoop(fire, fire.time - chain.lineage.since);
  fire.chain = startChain(fire, chain.isFollowed);
  return true;
}

/**
 * Microtasks run in the order in which they were queued. So whatever a callback queues runs between
 * two markers queued around it, and so does whatever that queues, while the markers keep pace.
 */
function betweenMarkers<Result>(callback: Callback, call: () => Result): Result {
  const before = resumed;
  let turnsLeft = TURNS_FOLLOWED;
  let outer: Callback | undefined;

  function enter(): void {
    outer = resumed;
    resumed = callback;
    // What an action has woken does not belong to its handler either.
    turnsLeft = callback.isPending || callback.caller?.isPending ? turnsLeft - 1 : 0;
    if (turnsLeft) inMicrotask(enter);
  }
  function leave(): void {
    resumed = outer;
    if (turnsLeft) inMicrotask(leave);
  }

  inMicrotask(enter);
  resumed = callback;
  try {
    return call();
  } finally {
    resumed = before;
    inMicrotask(leave);
  }
}

function follow<Argument, Result>(
  fire: Fire,
  code: (argument: Argument) => Result,
  argument: Argument,
): Result {
  const callback: Callback = {
    fire,
    caller: resumed?.isPending ? resumed : undefined,
    isPending: true,
  };
  const finish = (): boolean => (callback.isPending = false);
  return betweenMarkers(callback, () => {
    let promise: Promise<unknown> | undefined;
    try {
      const result = code(argument);
      if (isThenable(result)) promise = Promise.resolve(result);
      return (promise ?? result) as Result;
    } finally {
      if (promise) promise.then(finish, finish);
      else finish();
    }
  });
}

/** For the `resolve` of a promise that a followed callback may await, which others call later. */
export function keepFollowing<Value>(resolve: (value: Value) => void): (value: Value) => void {
  const callback = resumed;
  return callback ? (value) => betweenMarkers(callback, () => resolve(value)) : resolve;
}

/** Calls users' code on behalf of a fire. */
export function callFor<Argument, Result>(
  fire: Fire | undefined,
  code: (argument: Argument) => Result,
  argument: Argument,
): Result {
  return fire?.chain?.isFollowed ? follow(fire, code, argument) : code(argument);
}
