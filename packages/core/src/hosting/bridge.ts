// What a bridge to a store needs of the engine: triggers that list predicates beside names, and
// more members in their contexts.
import { Context } from '../context/context.ts';
import { TASK, type Owner } from '../context/owner.ts';
import { actionContextOf } from '../context/perform.ts';
import { payloadOf, waitForEvent } from '../context/waiting.ts';
import { actAs } from '../engine/acting.ts';
import { attempt, guard, notify } from '../engine/errors.ts';
import { noteAction } from '../engine/records.ts';
import { ANY_EVENT, nextOrder } from '../engine/routes.ts';
import { mayAct } from '../engine/signal.ts';
import type { Dialect, Engine, Fire, Selection, Task } from '../engine/state.ts';
import { readConfig } from '../registry/config.ts';
import { createTriggerFrom } from '../runtime/create-trigger.ts';
import { placeOf } from '../runtime/runtime.ts';
import type { WaitForOptions } from '../types/context.ts';
import type { Runtime } from '../types/runtime.ts';
import type { AnyTrigger, InternalTriggerConfig } from '../types/trigger.ts';
import { isAboutToBeCancelled } from './due-cancels.ts';
import { createOrderedFire, isEchoFor, whileSending, type StoreEvent } from './ordered-fires.ts';

export interface Patterns {
  readonly names: string[];
  /** Set if there are predicates beside the names. */
  readonly test: ((event: StoreEvent) => unknown) | undefined;
}

type ReadPatterns = (given: unknown, triggerId: string, field: string) => Patterns;

/** `Store` is whatever the bridge keeps for each runtime. A `context` is a handler's or a task's. */
export interface Bridge<Store> {
  /** Makes a module-level trigger. Its `events` and `cancelOn` are patterns. */
  createTrigger(config: {
    readonly id: string;
    readonly events: unknown;
    readonly cancelOn?: unknown;
  }): AnyTrigger;
  /** Returns a function that fires on the runtime, in order. */
  connect(runtime: Runtime, store: Store): (events: readonly StoreEvent[]) => void;
  /** The `states` of the event that started the run. */
  statesOf(context: object): unknown;
  storeOf(contextOrRuntime: object): Store | undefined;
  /** The payload of the next event that matches. */
  take(context: object, patterns: unknown, options?: WaitForOptions<unknown>): Promise<unknown>;
  /** Calls `effect` as an action of this name, unless the task is over. Throws what that throws. */
  perform(
    context: object,
    name: string,
    payload: unknown,
    effect: (payload: never) => unknown,
  ): { readonly result: unknown } | undefined;
}

function performDirectly(
  task: Task,
  name: string,
  payload: unknown,
  effect: (payload: never) => unknown,
): { result: unknown } | undefined {
  const { run } = task;
  const { middleware, clock } = run.copy.engine;
  const context = middleware.length ? actionContextOf(task, name, payload) : undefined;
  if (!mayAct(task) || isAboutToBeCancelled(task)) {
    if (context) notify(run, 'onActionDropped', context);
    return;
  }
  const startedAt = context ? clock.now() : 0;
  noteAction(run, name);
  if (context) notify(run, 'onActionStart', context);
  const outer = actAs(task);
  try {
    const result = whileSending(name, payload, effect);
    if (context)
      notify(run, 'onActionEnd', { ...context, durationMs: clock.now() - startedAt, result });
    return { result };
  } catch (error) {
    if (context) notify(run, 'onError', { ...context, error });
    throw error;
  } finally {
    actAs(outer);
  }
}

/** The getters of `members` become members of every context of the bridge's triggers. */
export function createBridge<Store>(readPatterns: ReadPatterns, members: object): Bridge<Store> {
  const stores = new WeakMap<Engine, Store>();
  const taskOf = (context: object): Task => (context as Owner)[TASK];

  class BridgedContext extends Context {}
  Object.defineProperties(BridgedContext.prototype, Object.getOwnPropertyDescriptors(members));

  function select(task: Task, given: unknown, caller: string): Selection {
    const { config } = task.run.copy;
    const { names, test } = readPatterns(given, config.id, caller === 'listen' ? caller : 'take');
    const waitingSince = nextOrder();
    return {
      heard: test ? [...names, ANY_EVENT] : names,
      accepts: (fire) =>
        !isEchoFor(task, fire, waitingSince) && (names.includes(fire.name) || test!(fire)),
    };
  }

  return {
    createTrigger(given) {
      const { id } = given;
      const events = readPatterns(given.events, id, 'on');
      const cancelOn = readPatterns(given.cancelOn ?? [], id, 'cancelOn');
      const listed = { ...given, events: events.names, cancelOn: cancelOn.names };
      const matches = (field: 'events' | 'cancelOn', fire: Fire): boolean => {
        const { test } = field === 'events' ? events : cancelOn;
        const origin = { triggerId: id, eventName: fire.name };
        return !!test && !!guard(fire.place.engine, 'when', origin, () => test(fire));
      };
      const dialect: Dialect = {
        Context: BridgedContext,
        select,
        matches: events.test || cancelOn.test ? matches : undefined,
        // A predicate that fails here fails again on delivery, where it is reported.
        willCancel: (fire) =>
          !!attempt(
            () => cancelOn.test?.(fire),
            () => {},
          ),
      };
      return createTriggerFrom({
        ...readConfig(listed as unknown as InternalTriggerConfig),
        dialect,
      });
    },
    connect(runtime, store) {
      const place = placeOf(runtime);
      stores.set(place.engine, store);
      return createOrderedFire(place);
    },
    statesOf: (context) => taskOf(context).run.fire.states,
    storeOf: (owner) =>
      stores.get(taskOf(owner)?.run.copy.engine ?? placeOf(owner as Runtime).engine),
    take: (context, patterns, options) =>
      waitForEvent(taskOf(context), patterns, payloadOf, options),
    perform: (context, name, payload, effect) =>
      performDirectly(taskOf(context), name, payload, effect),
  };
}
