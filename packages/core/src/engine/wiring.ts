import { inMicrotask } from './promises.ts';
import { IDLE, type Copy, type Port, type PortKind, type Wiring } from './state.ts';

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

/** Has the next event checked in full. A run in progress lets go of its object when it ends. */
export function closeShortPath(copy: Copy): void {
  const run = copy.shortRun;
  if (!run) return;
  run.shortPath = undefined;
  if (run.id === IDLE) copy.shortRun = undefined;
}

/** Has the copy's ports and settings looked at afresh on its next event. */
export function rewire(copy: Copy): void {
  copy.wiring = undefined;
  closeShortPath(copy);
}

export function attach(copy: Copy, port: Port): void {
  if (port.left) return;
  addTo(copy.slots, slotName(port.kind, port.name), port);
  port.holders?.add(copy);
  rewire(copy);
}

export function detach(copy: Copy, port: Port): void {
  removeFrom(copy.slots, slotName(port.kind, port.name), port);
  rewire(copy);
}

export function markLeft(port: Port): void {
  port.left = true;
  // A microtask later, so that an answer given just before leaving arrives first.
  if (port.onLeave) inMicrotask(() => port.onLeave!.forEach((giveUp) => giveUp()));
}

function wire({ config, values, slots }: Copy): Wiring {
  const getters = new Map<string, () => unknown>();
  const handlers = new Map<string, Port[]>();

  for (const [name, initial] of Object.entries(config.conditions)) {
    const read = (): unknown => (values.has(name) ? values.get(name) : initial);
    // A run keeps a required value, even if that is set to null before the run reads it.
    const kept = read();
    getters.set(name, config.required.includes(name) ? () => read() ?? kept : read);
  }
  for (const slot of slots.values()) {
    const ports = [...slot];
    const newest = ports.at(-1)!;
    const { kind, name } = newest;
    const others = handlers.get(name) ?? [];
    if (kind === 'condition') getters.set(name, newest.fn);
    if (kind === 'action') handlers.set(name, [newest, ...others]);
    if (kind === 'subscriber') handlers.set(name, [...others, ...ports]);
  }

  // A registered getter counts without being called; an inline value must not be null.
  const missing = config.required.find(
    (name) => !slots.has(slotName('condition', name)) && getters.get(name)?.() == null,
  );
  return {
    getters,
    handlers,
    missing: missing === undefined ? missing : `missing-required-condition:${missing}`,
    shortViews: undefined,
  };
}

export function wiringOf(copy: Copy): Wiring {
  return (copy.wiring ??= wire(copy));
}
