import type { Copy, Fire, Place, Receiver, Route, Task } from './state.ts';

/** What is listed under this name hears every event. */
export const ANY_EVENT = '[triggery] *';

let lastOrder = 0;

export function nextOrder(): number {
  return ++lastOrder;
}

/** A receiver is listed at its place and at each ancestor, so no fire has to walk the tree. */
export function addRoute(receiver: Receiver, name: string): void {
  if (name === ANY_EVENT) receiver.place.engine.hearsAny = true;
  for (let place: Place | undefined = receiver.place; place; place = place.parent) {
    let route = place.routes.get(name);
    route ??= { here: new Set(), hereOrBelow: new Set(), inOrder: undefined };
    place.routes.set(name, route);
    if (place === receiver.place) route.here.add(receiver);
    route.hereOrBelow.add(receiver);
    route.inOrder = undefined;
  }
}

export function removeRoute(receiver: Receiver, name: string): void {
  for (let place: Place | undefined = receiver.place; place; place = place.parent) {
    const route = place.routes.get(name);
    if (!route) continue;
    route.here.delete(receiver);
    route.hereOrBelow.delete(receiver);
    route.inOrder = undefined;
    if (!route.hereOrBelow.size) place.routes.delete(name);
  }
}

export function putInOrder(receivers: Iterable<Receiver>): Receiver[] {
  return [...receivers].sort((a, b) => a.order - b.order || a.place.order - b.place.order);
}

function listedFor(place: Place, name: string): readonly Receiver[] {
  if (place.parent) return place.engine.scopes!.receiversOf(place, name);
  const route = place.routes.get(name);
  return route ? (route.inOrder ??= putInOrder(route.hereOrBelow)) : [];
}

/**
 * Who hears an event that is fired at a place. A `route` spares the look-up while it is in order.
 */
export function receiversOf(place: Place, name: string, route?: Route): readonly Receiver[] {
  const byName = route?.inOrder ?? listedFor(place, name);
  if (!place.engine.hearsAny) return byName;
  const others = listedFor(place, ANY_EVENT);
  return others.length ? putInOrder(new Set([...byName, ...others])) : byName;
}

export function isCopy(receiver: Receiver): receiver is Copy {
  return !!receiver.config;
}

export function namesHeardBy({ config }: Copy): string[] {
  return [...config.events, ...config.cancelOn, ...(config.dialect?.matches ? [ANY_EVENT] : [])];
}

/**
 * Hears events until told to stop, passing over the scheduled fires up to `seen`.
 * `hear` must not throw.
 */
export function addListener(
  place: Place,
  names: readonly string[],
  hear: (fire: Fire) => void,
  seen = 0,
  task?: Task,
  order = nextOrder(),
): () => void {
  const receiver: Receiver = {
    place,
    order,
    isSync: false,
    muted: false,
    seen,
    task,
    receive(fire) {
      if (!fire.refusal && !place.engine.disposed) hear(fire);
    },
  };
  for (const name of names) addRoute(receiver, name);
  return () => {
    receiver.muted = true;
    for (const name of names) removeRoute(receiver, name);
  };
}
