import { guard } from '../engine/errors.ts';
import { fireAndWait, fireEvent } from '../engine/fire.ts';
import { addressOf, listen } from '../engine/routes.ts';
import { settled } from '../engine/settled.ts';
import type { Place, PortKind } from '../engine/state.ts';
import { readConfig } from '../registry/config.ts';
import { adopt, adoptAll, define, undefine } from '../registry/definitions.ts';
import { addPort, nearestCopy, removePort } from '../registry/ports.ts';
import { definitionOf, objectForCopy } from '../registry/trigger-object.ts';
import type { Middleware } from '../types/middleware.ts';
import type { TriggerInspectSnapshot } from '../types/records.ts';
import type { Runtime, RuntimeOptions } from '../types/runtime.ts';
import type { AnyTrigger } from '../types/trigger.ts';
import { graphOf } from './graph.ts';
import { createPlace, createRoot, disposeRoot, setMiddleware } from './root.ts';

// A property, not a WeakMap entry, so that `{ ...runtime, more }` is still that runtime.
const LOCATE = Symbol('triggery');

let runtimeCount = 0;

export function placeOf(runtime: Runtime): Place {
  const locate = (runtime as { [LOCATE]?: () => Place } | undefined)?.[LOCATE];
  if (!locate) throw new Error('[triggery] Expected a runtime made by createRuntime().');
  return locate();
}

export function topOf(place: Place): Place {
  return place.parent ? topOf(place.parent) : place;
}

function adoptTriggers(place: Place, triggers: readonly AnyTrigger[] | 'all'): void {
  if (triggers === 'all') return adoptAll(place);
  for (const trigger of triggers) {
    const definition = definitionOf(trigger);
    if (!definition) throw new Error('[triggery] Expected a trigger made by createTrigger().');
    adopt(place, definition);
  }
}

/** The public face of a place. `locate` is asked each time, as a scope instance may reopen. */
export function createRuntimeObject(locate: () => Place, dispose: () => void): Runtime {
  const { root } = locate();
  const records = (): readonly TriggerInspectSnapshot[] => root.inspector?.getBuffer() ?? [];
  const fire = (name: string, payload?: unknown): void =>
    fireEvent(addressOf(locate(), name), payload, false);
  const register =
    (kind: PortKind): Runtime['registerAction'] =>
    (triggerId, name, fn, options) => {
      const port = addPort(locate(), triggerId, { kind, name, fn, scope: options?.scope });
      root.warn?.checkPort(port);
      return { unregister: () => removePort(port) };
    };

  const runtime: Runtime & { [LOCATE]: () => Place } = {
    [LOCATE]: locate,
    id: `runtime-${++runtimeCount}`,
    inspectorEnabled: !!root.inspector,
    fire,
    fireSync: (name: string, payload?: unknown) =>
      fireEvent(addressOf(locate(), name), payload, true),
    fireAsync: (name: string, payload?: unknown) => fireAndWait(locate(), name, payload),
    emitter(_trigger, name) {
      let address = addressOf(locate(), name);
      return (payload?: unknown) => {
        if (address.reach === undefined) address = addressOf(locate(), name);
        fireEvent(address, payload, false);
      };
    },
    on: (name, listener) => ({ unregister: listen(locate(), name, listener) }),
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
    use(middleware) {
      setMiddleware(root, [...new Set(root.middleware).add(middleware)]);
      let added: Middleware | undefined = middleware;
      return {
        unregister() {
          setMiddleware(
            root,
            root.middleware.filter((each) => each !== added),
          );
          added = undefined;
        },
      };
    },
    subscribe(listener) {
      const stop = root.inspector?.subscribe((record) => {
        const { triggerId, runId, eventName } = record;
        guard(root, 'listener', { triggerId, runId, eventName }, () => listener(record));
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
    settled: () => settled(root),
    dispose,
  };
  return runtime;
}

export function createRuntime(options: RuntimeOptions = {}): Runtime {
  const place = createPlace(createRoot(options));
  adoptTriggers(place, options.triggers ?? []);
  return createRuntimeObject(
    () => place,
    () => disposeRoot(place),
  );
}
