import { triggerError } from '../engine/errors.ts';
import type { Copy, Definition, Settings, Warnings } from '../engine/state.ts';
import { createWeakList } from '../engine/weak-list.ts';
import { attach, detach, markLeft, rewire } from '../engine/wiring.ts';
import { cancel } from '../pipeline/cancel.ts';
import { flush, flushOnLeave } from '../pipeline/flush.ts';
import type { ActionChannel, Trigger } from '../types/trigger.ts';
import { uninstall } from './copies.ts';
import { latestOf, undefine } from './definitions.ts';
import { createPort } from './ports.ts';

/** What a trigger object acts on. */
interface Target {
  settings(): Settings;
  copies(): Copy[];
  readonly warn: Warnings | undefined;
}

const definitions = new WeakMap<object, Definition>();

export function definitionOf(trigger: object): Definition | undefined {
  return definitions.get(trigger);
}

function createChannel({ settings, copies, warn }: Target, name: string): ActionChannel<unknown> {
  return {
    subscribe(fn) {
      const { config, closed, subscribers } = settings();
      const port = createPort(config.id, { kind: 'subscriber', name, fn });
      const holders = (port.holders = createWeakList<Copy>());
      if (closed) warn?.disposed(config.id, 'subscribe');
      else subscribers.add(port);
      for (const copy of copies()) attach(copy, port);
      return () => {
        if (port.left) return;
        holders.items().forEach(flushOnLeave);
        markLeft(port);
        settings().subscribers.delete(port);
        for (const copy of holders.items()) detach(copy, port);
      };
    },
    get subscribed() {
      const { closed, subscribers } = settings();
      return closed
        ? 0
        : [...subscribers].filter((port) => port.name === name && !port.left).length;
    },
  };
}

function createTriggerObject(
  target: Target,
  dispose: () => void,
  namedHooks: () => object,
): Trigger {
  const { settings, copies, warn } = target;
  const channels = new Map<string, ActionChannel<unknown>>();
  const setEnabled = (enabled: boolean): void => {
    for (const each of [settings(), ...copies()]) each.enabled = enabled;
  };
  return {
    id: settings().config.id,
    get events() {
      return settings().config.events;
    },
    get schedule() {
      return settings().config.schedule;
    },
    enable: () => setEnabled(true),
    disable() {
      setEnabled(false);
      copies().forEach(rewire);
      for (const copy of copies()) cancel(copy, 'trigger-disabled');
    },
    isEnabled: () => copies().some(({ enabled, closed }) => enabled && !closed),
    inspect() {
      let newest: Copy['latest'];
      for (const { latest } of copies()) {
        if (latest && latest.order > (newest?.order ?? 0)) newest = latest;
      }
      return newest?.record;
    },
    cancel(key) {
      for (const copy of copies()) cancel(copy, 'cancelled', key);
    },
    flush(key) {
      for (const copy of copies()) flush(copy, key);
    },
    setCondition(name, value) {
      const { config, closed, values } = settings();
      if (closed) return warn?.disposed(config.id, 'setCondition');
      if (!Object.hasOwn(config.conditions, name)) return warn?.notDeclared(config.id, name);
      values.set(name, value);
      for (const copy of copies()) {
        copy.values.set(name, value);
        if (config.required.includes(name)) rewire(copy);
      }
    },
    action(name) {
      if (!channels.has(name)) channels.set(name, createChannel(target, name));
      return channels.get(name)!;
    },
    namedHooks: namedHooks as Trigger['namedHooks'],
    dispose,
  };
}

/** The object that `createTrigger` returns: it acts on all copies, later ones too. */
export function objectForDefinition(definition: Definition, warn: Warnings | undefined): Trigger {
  const settings = (): Definition => latestOf(definition);
  const refuse = (): never => {
    const problem = 'namedHooks() requires @triggery/react (use createNamedHooks)';
    throw triggerError(definition.config.id, problem);
  };
  const trigger = createTriggerObject(
    { settings, copies: () => settings().copies.items(), warn },
    () => undefine(definition),
    () => new Proxy({}, { get: refuse }),
  );
  definitions.set(trigger, definition);
  return trigger;
}

/** The object that `getTrigger` returns: it acts on one copy. */
export function objectForCopy(copy: Copy): Trigger {
  copy.handle ??= createTriggerObject(
    { settings: () => copy, copies: () => (copy.closed ? [] : [copy]), warn: copy.root.warn },
    () => uninstall(copy, 'trigger-disposed'),
    () => {
      throw triggerError(copy.config.id, 'namedHooks() can only be called on the original trigger');
    },
  );
  definitions.set(copy.handle, copy.definition);
  return copy.handle;
}
