import type { Config, Definition, Place } from '../engine/state.ts';
import { createWeakList } from '../engine/weak-list.ts';
import { install, uninstall } from './copies.ts';

export const moduleLevel = new Map<string, Definition>();

/** The runtimes that adopt every module-level trigger, and how each one stops. */
const adopters = /* @__PURE__ */ createWeakList<Place>();
const adoptions = new WeakMap<Place, () => void>();

/** A replaced definition stands for its successor. */
export function latestOf(definition: Definition): Definition {
  while (definition.successor) definition = definition.successor;
  return definition;
}

export function adopt(place: Place, definition: Definition): void {
  const latest = latestOf(definition);
  if (latest.closedAs || place.engine.disposed || place.copies.has(latest.config.id)) return;
  install(place, latest);
}

export function adoptAll(place: Place): void {
  if (adoptions.has(place)) return;
  place.engine.takesModuleLevel = true;
  adoptions.set(place, adopters.add(place));
  for (const definition of moduleLevel.values()) adopt(place, definition);
}

export function stopAdopting(place: Place): void {
  adoptions.get(place)?.();
}

function publish(definition: Definition): void {
  const { id } = definition.config;
  const namesake = moduleLevel.get(id);
  moduleLevel.set(id, definition);
  if (namesake) {
    namesake.successor = definition;
    for (const port of namesake.subscribers) definition.subscribers.add(port);
    // Scope instances follow their runtime's copy.
    for (const { place } of namesake.copies.items()) if (!place.parent) install(place, definition);
  }
  for (const place of adopters.items()) adopt(place, definition);
}

export function createDefinition(config: Config, home?: Place, replaced?: Definition): Definition {
  return {
    config,
    home,
    enabled: true,
    inlineValues: new Map(replaced?.inlineValues),
    subscribers: new Set(replaced?.subscribers),
    copies: createWeakList(),
    closedAs: undefined,
  };
}

/** Makes a trigger and puts a copy in `place`, in place of any with the same id. */
export function define(config: Config, place: Place, isModuleLevel: boolean): Definition {
  const replaced = place.copies.get(config.id)?.definition;
  const definition = createDefinition(config, isModuleLevel ? undefined : place, replaced);
  if (replaced?.home === place) replaced.successor = definition;
  if (isModuleLevel) publish(definition);
  if (place.engine.disposed) place.engine.warn?.disposed(config.id);
  else if (place.copies.get(config.id)?.definition !== definition) install(place, definition);
  return definition;
}

export function undefine(definition: Definition): void {
  if (definition.successor) return;
  definition.closedAs = 'trigger-disposed';
  if (moduleLevel.get(definition.config.id) === definition)
    moduleLevel.delete(definition.config.id);
  for (const copy of definition.copies.items()) uninstall(copy, 'trigger-disposed');
}
