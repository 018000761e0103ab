import { addRoute, nextOrder, removeRoute } from '../engine/routes.ts';
import type { AbortReason, Copy, Definition, Place } from '../engine/state.ts';
import { attach, rewire } from '../engine/wiring.ts';
import { receive } from '../pipeline/admission.ts';
import { cancel } from '../pipeline/cancel.ts';
import { nearestCopy, rebind } from './ports.ts';

function createCopy(place: Place, definition: Definition): Copy {
  return {
    root: place.root,
    place,
    // An instance's copy takes its trigger's turn, however late the instance opens.
    order: nearestCopy(place.parent, definition.config.id)?.order ?? nextOrder(),
    definition,
    config: definition.config,
    enabled: true,
    sync: false,
    muted: false,
    seen: 0,
    receive,
    forget() {},
    values: new Map(definition.values),
    subscribers: new Set(),
    slots: new Map(),
    wiring: undefined,
    lanes: new Map(),
    lastLane: undefined,
    shortRun: undefined,
    generalOnly: false,
    leaving: false,
    closed: undefined,
    latest: undefined,
    handle: undefined,
  };
}

function namesHeard({ config }: Copy): string[] {
  return [...config.events, ...config.cancelOn];
}

function unroute(copy: Copy): void {
  for (const name of namesHeard(copy)) removeRoute(copy, name);
}

/** Gives a place a copy of a trigger. One with the same id is changed in place: its ports stay. */
export function install(place: Place, definition: Definition): void {
  const { config } = definition;
  if (place.root.claims?.get(config.id) === 0) return;
  const copy = place.copies.get(config.id) ?? createCopy(place, definition);
  // An event that it no longer lists may be going round, and the short path does not look at names.
  copy.generalOnly ||= namesHeard(copy).some((name) => !config.events.includes(name));
  unroute(copy);
  copy.forget();
  copy.definition = definition;
  copy.config = config;
  copy.enabled = definition.enabled;
  copy.sync = config.schedule === 'sync';
  copy.latest = undefined;
  rewire(copy);
  copy.forget = definition.copies.add(copy);
  for (const port of definition.subscribers) attach(copy, port);
  for (const name of namesHeard(copy)) addRoute(copy, name);
  place.copies.set(config.id, copy);
  cancel(copy, 'trigger-replaced');
  rebind(place, config.id);
}

export function uninstall(copy: Copy, reason: AbortReason): void {
  if (copy.closed) return cancel(copy, reason);
  copy.closed = reason;
  copy.muted = true;
  unroute(copy);
  copy.place.copies.delete(copy.config.id);
  // Its ports are still attached here, so that abort callbacks can act.
  cancel(copy, reason);
  // With runs that outlive its instance, the trigger object must still reach it.
  if (!copy.lanes.size) copy.forget();
  rebind(copy.place, copy.config.id);
  copy.slots.clear();
  rewire(copy);
}
