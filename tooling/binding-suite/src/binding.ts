import type {
  ActionKey,
  ActionMap,
  ConditionKey,
  ConditionMap,
  EventKey,
  EventMap,
  NamedHooks,
  Runtime,
  Trigger,
  TriggerCtx,
  TriggerInspectSnapshot,
  TriggerSchema,
} from '@triggery/core';

/** A changing value in the framework's own form: plain in React, an accessor, or a ref. */
export interface Reactive<T> {
  readonly reactiveValue: T;
}

export interface Source<T> {
  subscribe(emit: (value: T) => void): () => void;
}

type UseInlineTrigger = <S extends TriggerSchema>(config: {
  on: EventKey<S>;
  do(context: TriggerCtx<S>): unknown;
  id?: string;
}) => void;

/** The hooks that every binding exports, as far as their signatures agree. */
export interface Binding {
  useEvent<S extends TriggerSchema, K extends EventKey<S>>(
    trigger: Trigger<S>,
    name: K,
  ): (payload: EventMap<S>[K]) => void;
  useCondition<S extends TriggerSchema, K extends ConditionKey<S>>(
    trigger: Trigger<S>,
    name: K,
    getter: () => ConditionMap<S>[K],
  ): void;
  useSetCondition<S extends TriggerSchema, K extends ConditionKey<S>>(
    trigger: Trigger<S>,
    name: K,
    value: ConditionMap<S>[K] | null | Reactive<ConditionMap<S>[K] | null>,
  ): void;
  useAction<S extends TriggerSchema, K extends ActionKey<S>>(
    trigger: Trigger<S>,
    name: K,
    handler: (payload: ActionMap<S>[K]) => unknown,
  ): void;
  useSourceEvent<S extends TriggerSchema, K extends EventKey<S>>(
    trigger: Trigger<S>,
    name: K,
    source: Source<EventMap<S>[K]> | Reactive<Source<EventMap<S>[K]> | null>,
  ): void;
  useInlineTrigger: UseInlineTrigger;
  useTrigger: UseInlineTrigger;
  useRunning<S extends TriggerSchema>(
    trigger: Trigger<S>,
    key?: string | number | Reactive<string | number>,
  ): Reactive<boolean>;
  useInspect<S extends TriggerSchema>(
    trigger: Trigger<S>,
  ): Reactive<TriggerInspectSnapshot | undefined>;
  useInspectHistory(limit?: number | Reactive<number>): Reactive<readonly TriggerInspectSnapshot[]>;
  createNamedHooks<S extends TriggerSchema>(trigger: Trigger<S>): NamedHooks<S>;
  useRuntime(): Runtime;
  useScope(): string;
}

/** What every binding exports, beside its framework's own provider plumbing. */
export const sharedExports: readonly (keyof Binding | 'TriggerRuntimeProvider' | 'TriggerScope')[] =
  [
    'TriggerRuntimeProvider',
    'TriggerScope',
    'createNamedHooks',
    'useAction',
    'useCondition',
    'useEvent',
    'useInlineTrigger',
    'useInspect',
    'useInspectHistory',
    'useRunning',
    'useRuntime',
    'useScope',
    'useSetCondition',
    'useSourceEvent',
    'useTrigger',
  ];
