import { guard } from './errors.ts';
import type { Address, Place, Reach, Receiver, Route, Run } from './state.ts';

let receiverCount = 0;

export function nextOrder(): number {
  return ++receiverCount;
}

function createRoute(place: Place, name: string): Route {
  return { place, name, reach: undefined, own: new Set(), all: new Set() };
}

export function addressOf(place: Place, name: string): Address {
  return place.routes.get(name) ?? { place, name };
}

/** A receiver is listed at its place and at each ancestor, so no fire has to walk the tree. */
export function addRoute(receiver: Receiver, name: string): void {
  for (let place: Place | undefined = receiver.place; place; place = place.parent) {
    const route = place.routes.get(name) ?? createRoute(place, name);
    place.routes.set(name, route);
    if (place === receiver.place) route.own.add(receiver);
    route.all.add(receiver);
    route.reach = undefined;
  }
}

export function removeRoute(receiver: Receiver, name: string): void {
  for (let place: Place | undefined = receiver.place; place; place = place.parent) {
    const route = place.routes.get(name);
    if (!route) continue;
    route.own.delete(receiver);
    route.all.delete(receiver);
    route.reach = undefined;
    if (!route.all.size) place.routes.delete(name);
  }
}

export function toReach(receivers: Iterable<Receiver>): Reach {
  const all = [...receivers].sort((a, b) => a.order - b.order || a.place.order - b.place.order);
  const sync = all.filter((receiver) => receiver.sync);
  return { all, sync: sync.length && sync.length === all.length ? all : sync };
}

const nobody: Reach = { all: [], sync: [] };

/** Who hears an event that is fired at a place. */
export function reachOf(place: Place, name: string): Reach {
  if (place.parent) return place.root.scopes!.reach(place, name);
  const route = place.routes.get(name);
  return route ? (route.reach ??= toReach(route.all)) : nobody;
}

export function reachAt(address: Address): Reach {
  return address.reach ?? reachOf(address.place, address.name);
}

/** Listens to an event's payloads until told to stop. A run hears only fires after its own. */
export function listen(
  place: Place,
  name: string,
  listener: (payload: unknown) => unknown,
  run?: Run,
): () => void {
  const receiver: Receiver = {
    place,
    order: nextOrder(),
    sync: false,
    muted: false,
    seen: run?.fire.serial ?? 0,
    run,
    receive({ trace, payload }) {
      if (trace?.refusal || place.root.disposed) return;
      guard(place.root, 'listener', { eventName: name }, () => listener(payload));
    },
  };
  addRoute(receiver, name);
  return () => {
    receiver.muted = true;
    removeRoute(receiver, name);
  };
}
