import { timings } from '../context/timed-actions.ts';
import { expectValid } from '../engine/errors.ts';
import { nextOrder } from '../engine/routes.ts';
import type { Copy, Place, Port } from '../engine/state.ts';
import { addTo, attach, detach, markLeft, removeFrom } from '../engine/wiring.ts';
import { flushOnLeave } from '../pipeline/flush.ts';

/** A port as its owner describes it. */
export type PortRequest = Pick<Port, 'kind' | 'name' | 'fn' | 'scope'> &
  Partial<Pick<Port, 'spells'>>;

/** Without a place, it is a subscriber of the trigger's action channel. */
export function createPort(triggerId: string, request: PortRequest, place?: Place): Port {
  const { kind, name, spells, fn, scope } = request;
  expectValid(typeof fn === 'function', triggerId, name, 'given a function');
  const reserved = kind !== 'condition' && timings.has(name);
  expectValid(!reserved, triggerId, name, 'renamed, as that name is reserved');
  const order = nextOrder();
  return {
    kind,
    name,
    spells,
    fn,
    order,
    scope,
    triggerId,
    place,
    hasLeft: false,
    copy: undefined,
  };
}

export function nearestCopy(place: Place | undefined, triggerId: string): Copy | undefined {
  return place && (place.copies.get(triggerId) ?? nearestCopy(place.parent, triggerId));
}

/** Inside an instance a port needs no `scope`; elsewhere it must name its trigger's. */
function fitsScope({ scope, place }: Port, { config, place: copyPlace }: Copy): unknown {
  const tagged = scope && scope !== place!.scope;
  return tagged ? scope === config.scope : !config.scope || copyPlace.parent;
}

function moveTo(port: Port, copy: Copy | undefined): void {
  if (port.copy === copy) return;
  if (port.copy) detach(port.copy, port);
  port.copy = copy;
  if (copy) attach(copy, port);
}

function bind(port: Port): void {
  const copy = nearestCopy(port.place, port.triggerId);
  moveTo(port, copy && fitsScope(port, copy) ? copy : undefined);
}

/** To be called when a place's copy of a trigger has come, changed or gone. */
export function rebind(place: Place, triggerId: string): void {
  place.ports.get(triggerId)?.forEach(bind);
  place.engine.scopes?.refresh(place, triggerId);
}

export function removePort(port: Port): void {
  if (port.hasLeft) return;
  if (port.copy && port.kind !== 'watcher') flushOnLeave(port.copy);
  markLeft(port);
  moveTo(port, undefined);
  removeFrom(port.place!.ports, port.triggerId, port);
}

/** A port whose trigger is not there yet waits for it. */
export function addPort(place: Place, triggerId: string, request: PortRequest): Port {
  const port = createPort(triggerId, request, place);
  addTo(place.ports, triggerId, port);
  bind(port);
  return port;
}
