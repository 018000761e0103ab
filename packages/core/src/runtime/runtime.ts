import { untracked } from '../engine/acting.ts';
import { guard, triggerError } from '../engine/errors.ts';
import { createAwaiter, createFire, fireEvent } from '../engine/fire.ts';
import { addListener } from '../engine/routes.ts';
import { settled } from '../engine/settled.ts';
import type { Definition, Fire, Place, Port, PortKind, Route } from '../engine/state.ts';
import { readConfig } from '../registry/config.ts';
import { adopt, adoptAll, define, undefine } from '../registry/definitions.ts';
import { OTHER_CORE } from '../registry/other-cores.ts';
import { addPort, nearestCopy, removePort } from '../registry/ports.ts';
import { definitionOf, isFromOtherCore, objectForCopy } from '../registry/trigger-object.ts';
import type { TriggerInspectSnapshot } from '../types/records.ts';
import type { RegisterScopeOptions, Runtime, RuntimeOptions } from '../types/runtime.ts';
import type { AnyTrigger } from '../types/trigger.ts';
import { graphOf } from './graph.ts';
import { createPlace, createEngine, disposeEngine, useMiddleware } from './engine.ts';

// A property, not a WeakMap entry, so that `{ ...runtime, more }` is still that runtime.
const LOCATE = Symbol();

/** Holds the `fire` that a runtime was made with, to tell it from a replacement. */
export const OWN_FIRE: unique symbol = Symbol();

let runtimeCount = 0;

export function placeOf(runtime: Runtime): Place {
  const locate = (runtime as { [LOCATE]?: () => Place } | undefined)?.[LOCATE];
  if (!locate)
    throw new Error(
      `[triggery] Expected a runtime made by createRuntime(), and not by ${OTHER_CORE}.`,
    );
  return locate();
}

export function topOf(place: Place): Place {
  return place.parent ? topOf(place.parent) : place;
}

export function expectDefinition(trigger: AnyTrigger, alternative = ''): Definition {
  const definition = definitionOf(trigger);
  if (definition) return definition;
  if (isFromOtherCore(trigger)) throw triggerError(trigger.id, `it is from ${OTHER_CORE}`);
  throw new Error(`[triggery] Expected a trigger made by createTrigger()${alternative}.`);
}

function adoptTriggers(place: Place, triggers: readonly AnyTrigger[] | 'all'): void {
  if (triggers === 'all') return adoptAll(place);
  for (const trigger of triggers) adopt(place, expectDefinition(trigger));
}

function fireUntracked(fire: Fire, immediately: boolean): void {
  untracked(fire.place.engine, () => fireEvent(fire, immediately));
}

function fireFromOutside(fire: Fire, immediately: boolean): void {
  if (fire.place.engine.untrack) fireUntracked(fire, immediately);
  else fireEvent(fire, immediately);
}

/** The public face of a place. `locate` is asked each time, as a scope instance may reopen. */
export function createRuntimeObject(locate: () => Place, dispose: () => void): Runtime {
  const { engine } = locate();
  const records = (): readonly TriggerInspectSnapshot[] => engine.inspector?.getBuffer() ?? [];
  const fire = (name: string, payload?: unknown): void =>
    fireFromOutside(createFire(engine.relay?.(locate()) ?? locate(), name, payload), false);
  const register =
    (kind: PortKind) =>
    (trigger: AnyTrigger | string, name: string, fn: unknown, options?: RegisterScopeOptions) => {
      const triggerId =
        typeof trigger === 'string'
          ? trigger
          : expectDefinition(trigger, `, or its id, before the port's name`).config.id;
      const port = addPort(locate(), triggerId, {
        kind,
        name,
        fn: fn as Port['fn'],
        scope: options?.scope,
      });
      engine.warn?.checkPort(port);
      return { unregister: () => removePort(port) };
    };

  const runtime: Runtime & { [LOCATE]: () => Place; [OWN_FIRE]: unknown } = {
    [LOCATE]: locate,
    [OWN_FIRE]: fire,
    id: `runtime-${++runtimeCount}`,
    inspectorEnabled: !!engine.inspector,
    fire,
    fireSync: (name: string, payload?: unknown) =>
      fireFromOutside(createFire(locate(), name, payload), true),
    fireAsync: (name: string, payload?: unknown) =>
      new Promise((resolve) =>
        fireFromOutside(
          createFire(locate(), name, payload, undefined, createAwaiter(resolve)),
          false,
        ),
      ),
    emitter(trigger, name) {
      engine.warn?.checkOrigin(trigger);
      let route: Route | undefined;
      return (payload?: unknown) => {
        const place = locate();
        // Only a runtime's own routes are ever put in order, so an instance's is not kept.
        if (!route?.inOrder) route = place.routes.get(name);
        fireFromOutside(createFire(place, name, payload, route), false);
      };
    },
    on: (name, listener) => ({
      unregister: addListener(locate(), [name], ({ payload }) =>
        guard(engine, 'listener', { eventName: name }, () => listener(payload)),
      ),
    }),
    registerCondition: register('condition'),
    registerAction: register('action'),
    subscribeAction: register('subscriber'),
    registerTrigger(config) {
      const definition = define(readConfig(config), locate(), false);
      return { unregister: () => undefine(definition) };
    },
    adopt: (triggers) => adoptTriggers(topOf(locate()), triggers),
    getTrigger(id) {
      const copy = nearestCopy(locate(), id);
      return copy && (objectForCopy(copy) as never);
    },
    use: (middleware) => useMiddleware(engine, middleware),
    subscribe(listener) {
      const stop = engine.inspector?.subscribe((record) => {
        const { triggerId, runId, eventName } = record;
        guard(engine, 'listener', { triggerId, runId, eventName }, () => listener(record));
      });
      return { unregister: () => void stop?.() };
    },
    getInspectorBuffer: records,
    inspector: {
      entries: () =>
        records()
          .map(({ startedAt: _startedAt, durationMs: _durationMs, ...entry }) => entry)
          .reverse(),
    },
    graph: () => graphOf(locate()),
    settled: () => settled(engine),
    dispose,
  };
  return runtime;
}

export function createRuntime(options: RuntimeOptions = {}): Runtime {
  const place = createPlace(createEngine(options));
  adoptTriggers(place, options.triggers ?? []);
  return createRuntimeObject(
    () => place,
    () => disposeEngine(place),
  );
}
