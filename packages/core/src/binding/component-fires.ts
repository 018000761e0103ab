// Tests replace or wrap `runtime.fire`, and expect to see what components fire.
import { handling } from '../engine/acting.ts';
import { OWN_FIRE, placeOf } from '../runtime/runtime.ts';
import type { Runtime } from '../types/runtime.ts';
import type { Trigger } from '../types/trigger.ts';
import type { NamedTrigger } from './adoption.ts';

const OUTER: unique symbol = Symbol();

type Marked = Runtime & { readonly [OWN_FIRE]?: unknown; readonly [OUTER]?: () => Runtime };

/** Notes the runtime that was provided around a scope instance's. */
export function nestIn(outer: () => Runtime, runtime: Runtime): Runtime {
  return Object.assign(runtime, { [OUTER]: outer });
}

/** The nearest runtime, from this one outwards, whose `fire` is not its own. */
function nearestWrapped(runtime: Marked): Runtime | undefined {
  if (runtime.fire !== runtime[OWN_FIRE]) return runtime;
  const outer = runtime[OUTER];
  return outer && nearestWrapped(outer());
}

/** What the wrapper passes on to the real `fire`, before it returns, is fired at `runtime`. */
function fireThrough(wrapped: Runtime, runtime: Runtime, name: string, payload: unknown): void {
  const wrappedPlace = placeOf(wrapped);
  const { engine } = wrappedPlace;
  const { relay } = engine;
  const handledBefore = handling;
  // What the event's receivers fire in their turn stays where they fire it.
  engine.relay = (called) =>
    called === wrappedPlace && handling === handledBefore ? placeOf(runtime) : undefined;
  try {
    wrapped.fire<string>(name, payload);
  } finally {
    engine.relay = relay;
  }
}

/** Fires an event of a component whose active runtime is `runtime`. */
export function fireForHook(runtime: Runtime, name: string, payload: unknown): void {
  const wrapped = nearestWrapped(runtime);
  if (wrapped) fireThrough(wrapped, runtime, name, payload);
  else runtime.fire<string>(name, payload);
}

/** The same for one name, with an emitter's speed while no `fire` is wrapped. */
export function createHookEmitter(
  runtime: Runtime,
  trigger: NamedTrigger,
  name: string,
): (payload?: unknown) => void {
  const emit = runtime.emitter(trigger as Trigger, name);
  return (payload) =>
    nearestWrapped(runtime) ? fireForHook(runtime, name, payload) : emit(payload);
}
