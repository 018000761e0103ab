import { removeRoute, toReach } from '../engine/routes.ts';
import type { AbortReason, Copy, Place, Reach, Receiver, Scopes } from '../engine/state.ts';
import { flushOnLeave } from '../pipeline/flush.ts';
import { install, uninstall } from '../registry/copies.ts';
import { rebind } from '../registry/ports.ts';
import type { Key } from '../types/context.ts';
import type { Runtime } from '../types/runtime.ts';
import { createPlace, createRoot, emptyPlace } from './root.ts';
import { createRuntimeObject, placeOf, topOf } from './runtime.ts';

/** An open scope instance. */
interface Instance {
  readonly place: Place;
  openers: number;
  isOpen: boolean;
}

/** The open instances directly under a place, by `pairOf`. */
const children = new WeakMap<Place, Map<string, Instance>>();

/** How many instances of each scope are open, per runtime. */
const openCounts = new WeakMap<Place, Map<string, number>>();

function pairOf({ scope, instance }: Place): string {
  return JSON.stringify([scope, instance]);
}

function childrenOf(place: Place): Instance[] {
  return [...(children.get(place)?.values() ?? [])];
}

function findOpen(place: Place): Instance | undefined {
  return children.get(place.parent!)?.get(pairOf(place));
}

function reach(place: Place, name: string): Reach {
  const receivers = [...(place.routes.get(name)?.all ?? [])];
  const scopesLeft = [place.scope];
  for (let above = place.parent; above; above = above.parent) {
    // An instance's event is not for the shared copies, even if it has closed since it was fired.
    const isShared = (receiver: Receiver): boolean =>
      !receiver.place.parent &&
      scopesLeft.includes((receiver as Partial<Copy>).config?.scope || '');
    for (const receiver of above.routes.get(name)?.own ?? []) {
      if (!isShared(receiver)) receivers.push(receiver);
    }
    if (above.parent) scopesLeft.push(above.scope);
  }
  return toReach(receivers);
}

/** A runtime's shared copy takes no events while its scope has an open instance. */
function updateMuted(copy: Copy): void {
  copy.muted = !!openCounts.get(copy.place)?.get(copy.config.scope);
}

function countInstance(place: Place, change: 1 | -1): void {
  const top = topOf(place);
  const counts = openCounts.get(top)!;
  const before = counts.get(place.scope) ?? 0;
  counts.set(place.scope, before + change);
  if (!before || !(before + change)) top.copies.forEach(updateMuted);
}

/** Gives an instance the copy that its runtime's trigger calls for: the same one, or none. */
function followRuntime(place: Place, triggerId: string): void {
  const shared = topOf(place).copies.get(triggerId);
  const wanted = shared?.config.scope === place.scope ? shared.definition : undefined;
  const copy = place.copies.get(triggerId);
  if (copy?.definition === wanted || copy?.definition.home === place) rebind(place, triggerId);
  else if (wanted) install(place, wanted);
  else uninstall(copy!, shared ? 'trigger-replaced' : 'trigger-disposed');
}

function refresh(place: Place, triggerId: string): void {
  const shared = !place.parent && place.copies.get(triggerId);
  if (shared) updateMuted(shared);
  for (const child of childrenOf(place)) followRuntime(child.place, triggerId);
}

function close(instance: Instance, reason: AbortReason): void {
  const { place } = instance;
  for (const child of childrenOf(place)) close(child, reason);
  if (reason === 'scope-closed') place.copies.forEach(flushOnLeave);
  // A flushed run may have closed it already.
  if (!instance.isOpen) return;
  instance.isOpen = false;
  children.get(place.parent!)!.delete(pairOf(place));
  emptyPlace(place, reason);
  // What is left are listeners. A run that outlives the instance goes on waiting.
  for (const [name, { own }] of place.routes) {
    for (const receiver of own) if (receiver.run?.phase !== 'running') removeRoute(receiver, name);
  }
  countInstance(place, -1);
}

function createScopes(top: Place): Scopes {
  openCounts.set(top, new Map());
  return {
    reach,
    refresh,
    closeAll: () => childrenOf(top).forEach((child) => close(child, 'runtime-disposed')),
  };
}

/** A place that is not open yet: it has no copies, and its events reach its ancestors. */
export function createInstancePlace(parent: Place, scope: string, instance: Key): Place {
  const validKey = typeof instance === 'string' || typeof instance === 'number';
  if (!scope || typeof scope !== 'string' || !validKey) {
    throw new Error(
      '[triggery] A scope instance needs a non-empty string id, and a string or number as its instance.',
    );
  }
  parent.root.scopes ??= createScopes(topOf(parent));
  return createPlace(parent.root, parent, scope, instance);
}

/** The open place with the same parent, scope and instance, if there is one. */
export function openTwinOf(place: Place): Place | undefined {
  return findOpen(place)?.place;
}

/** Opens a place, or joins its open twin. Returns the function that lets go of it. */
export function openPlace(place: Place): () => void {
  const parent = place.parent!;
  const instance = findOpen(place) ?? { place, openers: 0, isOpen: false };
  if (!instance.openers++ && !place.root.disposed) {
    children.set(parent, (children.get(parent) ?? new Map()).set(pairOf(place), instance));
    instance.isOpen = true;
    countInstance(place, 1);
    for (const { config, definition } of topOf(place).copies.values()) {
      if (config.scope === place.scope) install(place, definition);
    }
  }
  let held = true;
  return () => {
    if (held && !--instance.openers && instance.isOpen) close(instance, 'scope-closed');
    held = false;
  };
}

function createClosedPlace(): Place {
  const root = createRoot({ inspector: false });
  root.disposed = true;
  return createPlace(root);
}

/**
 * Opens a child runtime with its own copy of each trigger whose `scope` is `id`.
 * Opening the same pair again shares it; it closes when each opener has called `dispose()`.
 */
export function openScope(runtime: Runtime, id: string, instance: Key): Runtime {
  const fresh = createInstancePlace(placeOf(runtime), id, instance);
  const place = openTwinOf(fresh) ?? fresh;
  const release = openPlace(place);
  const opened = findOpen(place);
  let closedPlace: Place | undefined;
  const locate = (): Place => (opened?.isOpen ? place : (closedPlace ??= createClosedPlace()));
  return createRuntimeObject(locate, release);
}
