export type { UseInlineTriggerConfig } from '@triggery/core/internal';
export { RuntimeContext, ScopeContext, useRuntime, useScope } from './context.ts';
export { createNamedHooks, useAction, useCondition, useEvent } from './hooks.ts';
export {
  TriggerRuntimeProvider,
  TriggerScope,
  type TriggerRuntimeProviderProps,
  type TriggerScopeProps,
} from './providers.ts';
export {
  useInlineTrigger,
  useInlineTrigger as useTrigger,
  useInspect,
  useInspectHistory,
  useRunning,
  useSetCondition,
  useSourceEvent,
} from './reactive-hooks.ts';
