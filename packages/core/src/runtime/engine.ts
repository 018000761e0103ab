import { globalClock } from '../engine/clock.ts';
import { nextOrder, removeRoute } from '../engine/routes.ts';
import { wakeIfIdle } from '../engine/settled.ts';
import type { AbortReason, Place, RecordStore, Engine } from '../engine/state.ts';
import { createRecordStore } from '../engine/record-store.ts';
import { uninstall } from '../registry/copies.ts';
import { stopAdopting } from '../registry/definitions.ts';
import { checkOptions } from '../registry/options.ts';
import { removePort } from '../registry/ports.ts';
import { warningsUnlessProduction } from '../registry/warnings.ts';
import type { Key } from '../types/context.ts';
import type { Middleware } from '../types/middleware.ts';
import type { RegistrationToken, RuntimeOptions } from '../types/runtime.ts';

function chooseInspector(
  { inspector = {}, inspectorBufferSize = 50 }: RuntimeOptions,
  development: boolean,
): RecordStore | undefined {
  if (typeof inspector === 'function') return inspector(inspectorBufferSize);
  if (typeof inspector === 'object') {
    inspector = (development ? inspector.dev : inspector.prod) ?? development;
  }
  return inspector ? createRecordStore(inspectorBufferSize) : undefined;
}

function middlewareChanged(engine: Engine): void {
  engine.middleware = [...new Set(engine.middlewareUses)];
  engine.tracing = engine.middleware.find((each) => each.tracingHooks)?.tracingHooks;
  engine.observed = !!engine.inspector || engine.middleware.length > 0;
}

/** A middleware that is added twice is called once, and stays until both have been removed. */
export function useMiddleware(engine: Engine, middleware: Middleware): RegistrationToken {
  if (!middleware || typeof middleware !== 'object') {
    throw new Error('[triggery] Expected a middleware: { name, ...hooks }.');
  }
  const uses = engine.middlewareUses;
  let isInUse = true;
  uses.push(middleware);
  middlewareChanged(engine);
  return {
    unregister() {
      if (isInUse) uses.splice(uses.lastIndexOf(middleware), 1);
      isInUse = false;
      middlewareChanged(engine);
    },
  };
}

export function createEngine(options: RuntimeOptions): Engine {
  checkOptions(options);
  const warn = warningsUnlessProduction();
  const inspector = chooseInspector(options, !!warn);
  const engine: Engine = {
    options,
    clock: options.clock ?? globalClock,
    inspector,
    warn,
    middlewareUses: [],
    middleware: [],
    observed: !!inspector,
    runCount: 0,
    outsideFires: 0,
    backlog: [],
    scheduled: 0,
    delivered: 0,
    isDrainDue: false,
    delivering: undefined,
    woken: 0,
    heldThrough: 0,
    work: 0,
    idleWaiters: [],
    onDispose: new Set(),
    disposed: false,
    expectsLateTriggers: false,
    untrack: undefined,
    hearsAny: false,
    tracing: undefined,
  };
  for (const middleware of options.middleware ?? []) useMiddleware(engine, middleware);
  return engine;
}

export function createPlace(engine: Engine, parent?: Place, scope = '', instance?: Key): Place {
  return {
    engine,
    parent,
    scope,
    instance,
    order: nextOrder(),
    copies: new Map(),
    ports: new Map(),
    routes: new Map(),
  };
}

/** Cancels the work of a place and removes its copies and ports. */
export function emptyPlace(place: Place, reason: AbortReason): void {
  for (const copy of place.copies.values()) uninstall(copy, reason);
  for (const ports of place.ports.values()) ports.forEach(removePort);
}

export function disposeEngine(place: Place): void {
  const { engine } = place;
  if (engine.disposed) return;
  engine.disposed = true;
  stopAdopting(place);
  // Nothing new may start while abort callbacks run.
  for (const [name, { hereOrBelow }] of place.routes) {
    for (const receiver of hereOrBelow) removeRoute(receiver, name);
  }
  engine.scopes?.closeAll();
  emptyPlace(place, 'runtime-disposed');
  engine.onDispose.forEach((stop) => stop());
  engine.inspector?.clear();
  wakeIfIdle(engine);
}
