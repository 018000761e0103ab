import type {
  ActionFn,
  ActionHandler,
  ActionKey,
  ConditionKey,
  ConditionMap,
  EventKey,
  EventMap,
  NamedHooks,
  Runtime,
  Trigger,
  TriggerSchema,
} from '@triggery/core';
import {
  buildNamedHooks,
  createHookEmitter,
  createHookPort,
  type CreateEmitter,
  type HookPort,
  type NamedTrigger,
  type PortAddress,
} from '@triggery/core/internal';
import { useLease } from './lease.ts';
import type { Host } from './provided.ts';

export type UseEvent = <S extends TriggerSchema, K extends EventKey<S>>(
  trigger: Trigger<S>,
  name: K,
) => ActionFn<EventMap<S>[K]>;

export type UseCondition = <S extends TriggerSchema, K extends ConditionKey<S>>(
  trigger: Trigger<S>,
  name: K,
  getter: () => ConditionMap<S>[K],
) => void;

export type UseAction = <S extends TriggerSchema, K extends ActionKey<S>>(
  trigger: Trigger<S>,
  name: K,
  handler: ActionHandler<S, K>,
) => void;

export type CreateNamedHooks = <S extends TriggerSchema>(trigger: Trigger<S>) => NamedHooks<S>;

/** A function that fires through an emitter of whichever runtime is provided at the time. */
function useEmitter(host: Host, trigger: NamedTrigger, create: CreateEmitter) {
  const { provided } = useLease(host, trigger);
  let runtime: Runtime | undefined;
  let emit: (payload?: unknown) => void;
  return (payload?: unknown): void => {
    if (runtime !== provided.runtime) emit = create((runtime = provided.runtime));
    emit(payload);
  };
}

export function eventHook(host: Host): UseEvent {
  return (trigger, name) =>
    useEmitter(host, trigger, (runtime) => createHookEmitter(runtime, trigger, name));
}

/** Makes `useCondition` or `useAction`. */
export function portHook(host: Host, kind: PortAddress['kind']) {
  return (trigger: NamedTrigger, name: PortAddress['name'], fn: HookPort['fn']): void => {
    useLease(host, trigger, (runtime, scope) => {
      const port = createHookPort(runtime, { kind, triggerId: trigger.id, name, scope }, fn);
      const disconnect = port.connect();
      host.afterRender(port.check);
      return disconnect;
    });
  };
}

export function namedHooksFactory(host: Host): CreateNamedHooks {
  return <S extends TriggerSchema>(trigger: Trigger<S>) =>
    buildNamedHooks(trigger, {
      useEmitter: (create) => useEmitter(host, trigger, create),
      useCondition: (name, getter) => portHook(host, 'condition')(trigger, name, getter),
      useAction: (name, handler) => portHook(host, 'subscriber')(trigger, name, handler),
    }) as NamedHooks<S>;
}
