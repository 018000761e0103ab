import { getDefaultRuntime, type Runtime } from '@triggery/core';
import { adoptForHook, type NamedTrigger } from '@triggery/core/internal';
import { createContext, useContext, useInsertionEffect, type Context } from 'react';

export const TriggerRuntimeContext: Context<Runtime | undefined> = /* @__PURE__ */ createContext<
  Runtime | undefined
>(undefined);

export const TriggerScopeContext: Context<string> = /* @__PURE__ */ createContext('');

/** The runtime of the nearest provider or scope instance, else the default one. */
export function useRuntime(): Runtime {
  return useContext(TriggerRuntimeContext) ?? getDefaultRuntime();
}

/** The id of the nearest `TriggerScope`, else `''`. */
export function useScope(): string {
  return useContext(TriggerScopeContext);
}

/** The active runtime, which adopts the trigger before any effect can fire at it. */
export function useRuntimeWith(trigger: NamedTrigger): Runtime {
  const runtime = useRuntime();
  useInsertionEffect(() => adoptForHook(runtime, trigger), [runtime, trigger]);
  return runtime;
}
