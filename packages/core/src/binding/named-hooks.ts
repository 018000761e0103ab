// Types are gone at run time, so a named hook knows a name only in PascalCase. It serves whichever
// spelling of that the triggers use.
import type { Config, Place } from '../engine/state.ts';
import { latestOf } from '../registry/definitions.ts';
import { definitionOf } from '../registry/trigger-object.ts';
import { placeOf, topOf } from '../runtime/runtime.ts';
import type { Runtime } from '../types/runtime.ts';
import type { NamedTrigger } from './adoption.ts';
import { fireForHook } from './component-fires.ts';
import type { AnySpelling } from './ports.ts';

export type CreateEmitter = (runtime: Runtime) => (payload?: unknown) => void;

/** A binding's generic hooks. */
interface GenericHooks {
  useEmitter(create: CreateEmitter): unknown;
  useCondition(name: AnySpelling, getter: () => unknown): void;
  useAction(name: AnySpelling, handler: (payload: never) => unknown): void;
}

function toPascal(name: string): string {
  return name.replace(/(?:^|[-:]+)(.?)/gu, (_, first: string) => first.toUpperCase());
}

function toCamel(pascal: string): string {
  return pascal.replace(/^./u, (first) => first.toLowerCase());
}

function toKebab(pascal: string): string {
  return toCamel(pascal).replace(/\p{Lu}/gu, (capital) => `-${capital.toLowerCase()}`);
}

function configOf(trigger: NamedTrigger): Partial<Config> {
  const definition = definitionOf(trigger);
  return definition ? latestOf(definition).config : {};
}

/** Fires the name that the trigger lists, else the one that is listened to, else the kebab-case. */
function emitterFor(trigger: NamedTrigger, pascal: string): CreateEmitter {
  const isSpelling = (name: string): boolean => toPascal(name) === pascal;
  const kebab = toKebab(pascal);
  let lastHeard = kebab;

  function heardAt({ routes }: Place): string {
    if (routes.has(kebab)) return kebab;
    if (!routes.has(lastHeard)) lastHeard = [...routes.keys()].find(isSpelling) ?? lastHeard;
    return lastHeard;
  }

  return (runtime) => (payload) => {
    const { events = [], cancelOn = [] } = configOf(trigger);
    const listed = events.find(isSpelling) ?? cancelOn.find(isSpelling);
    fireForHook(runtime, listed ?? heardAt(topOf(placeOf(runtime))), payload);
  };
}

function createHook(trigger: NamedTrigger, hooks: GenericHooks, hookName: string): unknown {
  const [, pascal, kind] = /^use(.+)(Event|Condition|Action)$/.exec(hookName) ?? [];
  if (!pascal || toPascal(pascal) !== pascal) return;
  if (kind === 'Event') {
    const create = emitterFor(trigger, pascal);
    return () => hooks.useEmitter(create);
  }

  const answersTo = (name: string): boolean => toPascal(name) === pascal;
  if (kind === 'Action') {
    const spelling = { name: toCamel(pascal), answersTo };
    return (handler: (payload: never) => unknown) => hooks.useAction(spelling, handler);
  }
  const { required = [], conditions = {} } = configOf(trigger);
  const listed = [...required, ...Object.keys(conditions)].find(answersTo);
  const spelling = { name: listed ?? toCamel(pascal), answersTo };
  return (getter: () => unknown) => hooks.useCondition(spelling, getter);
}

/** An object with `use<Name>Event`, `use<Name>Condition` and `use<Name>Action` for any name. */
export function buildNamedHooks(trigger: NamedTrigger, hooks: GenericHooks): object {
  const made = new Map<string, unknown>();
  return new Proxy(
    {},
    {
      get(_, hookName) {
        if (typeof hookName !== 'string') return;
        if (!made.has(hookName)) made.set(hookName, createHook(trigger, hooks, hookName));
        return made.get(hookName);
      },
    },
  );
}
