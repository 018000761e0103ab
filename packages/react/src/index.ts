'use client';

export type { UseInlineTriggerConfig } from '@triggery/core/internal';
export { TriggerRuntimeContext, TriggerScopeContext, useRuntime, useScope } from './context.ts';
export { useEvent, useSourceEvent } from './events.ts';
export { useInlineTrigger, useInlineTrigger as useTrigger } from './inline-trigger.ts';
export { createNamedHooks } from './named-hooks.ts';
export { useAction, useCondition, useSetCondition } from './ports.ts';
export { TriggerRuntimeProvider, type TriggerRuntimeProviderProps } from './provider.ts';
export { TriggerScope, type TriggerScopeProps } from './scope.ts';
export { useInspect, useInspectHistory, useRunning } from './watch.ts';
