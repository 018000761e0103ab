import { inMicrotask } from './promises.ts';
import type { Copy, Getter, Port, PortKind, Wiring } from './state.ts';

export function slotName(kind: PortKind, name: string): string {
  return `${kind} ${name}`;
}

export function addTo<Name, Item>(groups: Map<Name, Set<Item>>, name: Name, item: Item): void {
  groups.set(name, (groups.get(name) ?? new Set<Item>()).add(item));
}

export function removeFrom<Name, Item>(groups: Map<Name, Set<Item>>, name: Name, item: Item): void {
  const group = groups.get(name);
  if (group?.delete(item) && !group.size) groups.delete(name);
}

export function attach(copy: Copy, port: Port): void {
  if (port.hasLeft) return;
  addTo(copy.slots, slotName(port.kind, port.name), port);
  port.holders?.add(copy);
  copy.wiring = undefined;
}

export function detach(copy: Copy, port: Port): void {
  removeFrom(copy.slots, slotName(port.kind, port.name), port);
  copy.wiring = undefined;
}

export function detachAllIfClosed(copy: Copy): void {
  if (!copy.closedAs || copy.cleaning) return;
  copy.slots.clear();
  copy.wiring = undefined;
}

export function markLeft(port: Port): void {
  port.hasLeft = true;
  // A microtask later, so that an answer given just before leaving arrives first.
  if (port.onLeave) inMicrotask(() => port.onLeave!.forEach((giveUp) => giveUp()));
}

/** Oldest first. A proxy may be asked for a symbol, which no port has. */
function portsFor({ slots, respellable }: Wiring, kind: PortKind, name: string): readonly Port[] {
  if (typeof name !== 'string') return [];
  const exact = slots.get(slotName(kind, name)) ?? [];
  const respelled = respellable.filter(
    (port) => port.kind === kind && port.name !== name && port.spells!(name),
  );
  return respelled.length ? [...exact, ...respelled].sort((a, b) => a.order - b.order) : exact;
}

/** The newest registered getter of a condition, or else that of its inline value. */
export function getterOf(wiring: Wiring, name: string): Getter | undefined {
  let getter = wiring.getters.get(name);
  if (getter) return getter;
  getter = portsFor(wiring, 'condition', name).slice(-1)[0]?.fn ?? wiring.inlineGetters.get(name);
  if (getter) wiring.getters.set(name, getter);
  return getter;
}

/** The newest handler of an action and then its subscribers, if there are any. */
export function handlersOf(wiring: Wiring, name: string): readonly Port[] | undefined {
  let ports = wiring.handlers.get(name);
  if (ports) return ports;
  ports = [...portsFor(wiring, 'action', name).slice(-1), ...portsFor(wiring, 'subscriber', name)];
  if (!ports.length) return;
  wiring.handlers.set(name, ports);
  return ports;
}

/** A registered getter counts without being called; an inline value must not be null. */
export function isProvided(wiring: Wiring, name: string): boolean {
  return portsFor(wiring, 'condition', name).length > 0 || getterOf(wiring, name)?.() != null;
}

export function namesOf({ slots }: Wiring, ...kinds: PortKind[]): string[] {
  return [...slots.values()].flatMap(([port]) => (kinds.includes(port!.kind) ? port!.name : []));
}

function wire({ config, inlineValues, slots }: Copy): Wiring {
  const inlineGetters = new Map<string, Getter>();
  for (const [name, initial] of Object.entries(config.conditions)) {
    const read = (): unknown => (inlineValues.has(name) ? inlineValues.get(name) : initial);
    // A run keeps a required value, even if that is set to null before the run reads it.
    const kept = read();
    inlineGetters.set(name, config.required.includes(name) ? () => read() ?? kept : read);
  }
  const bound = new Map([...slots].map(([slot, ports]) => [slot, [...ports]]));
  const wiring: Wiring = {
    slots: bound,
    respellable: [...bound.values()].flat().filter((port) => port.spells),
    inlineGetters,
    getters: new Map(),
    handlers: new Map(),
    unmet: undefined,
  };
  const missing = config.required.find((name) => !isProvided(wiring, name));
  if (missing !== undefined) wiring.unmet = `missing-required-condition:${missing}`;
  return wiring;
}

export function wiringOf(copy: Copy): Wiring {
  return (copy.wiring ??= wire(copy));
}
