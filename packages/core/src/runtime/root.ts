import { nextOrder, removeRoute } from '../engine/routes.ts';
import { wakeIfIdle } from '../engine/settled.ts';
import type { AbortReason, Place, RecordStore, Root } from '../engine/state.ts';
import { createRecordStore } from '../engine/record-store.ts';
import { cancelLane } from '../pipeline/cancel.ts';
import { uninstall } from '../registry/copies.ts';
import { stopAdopting } from '../registry/definitions.ts';
import { removePort } from '../registry/ports.ts';
import { warningsUnlessProduction } from '../registry/warnings.ts';
import type { Key } from '../types/context.ts';
import type { Middleware } from '../types/middleware.ts';
import type { Clock, RuntimeOptions } from '../types/runtime.ts';

// The globals are looked up at each use, so fake timers work whenever they are installed.
const globalClock: Clock = {
  now: () => performance.now(),
  setTimeout: (callback, ms) => setTimeout(callback, ms),
  clearTimeout: (handle) => clearTimeout(handle as number),
};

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

export function setMiddleware(root: Root, middleware: readonly Middleware[]): void {
  if (!middleware.every((each) => each && typeof each === 'object')) {
    throw new Error('[triggery] A middleware must be an object: { name, ...hooks }.');
  }
  root.middleware = middleware;
  root.tracing = root.middleware.find((each) => each.tracingHooks)?.tracingHooks;
  root.observed = !!root.inspector || middleware.length > 0;
}

export function createRoot(options: RuntimeOptions): Root {
  const warn = warningsUnlessProduction();
  warn?.checkOptions(options);
  const root: Root = {
    options,
    clock: options.clock ?? globalClock,
    inspector: chooseInspector(options, !!warn),
    warn,
    middleware: [],
    observed: false,
    runCount: 0,
    backlog: [],
    scheduled: 0,
    delivering: 0,
    lanes: new Set(),
    queuedAt: undefined,
    pendingActions: 0,
    idleWaiters: [],
    disposed: false,
  };
  setMiddleware(root, [...(options.middleware ?? [])]);
  return root;
}

export function createPlace(root: Root, parent?: Place, scope = '', instance?: Key): Place {
  return {
    root,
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

export function disposeRoot(place: Place): void {
  const { root } = place;
  if (root.disposed) return;
  root.disposed = true;
  stopAdopting(place);
  // Nothing new may start while abort callbacks run.
  for (const { all, name } of place.routes.values()) {
    for (const receiver of all) removeRoute(receiver, name);
  }
  root.scopes?.closeAll();
  emptyPlace(place, 'runtime-disposed');
  // What is left are runs that outlived their scope instance.
  for (const lane of root.lanes) cancelLane(lane, 'runtime-disposed');
  root.inspector?.clear();
  wakeIfIdle(root);
}
