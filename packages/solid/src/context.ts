import type { Runtime } from '@triggery/core';
import { requireRuntime, siteAmong, type Host, type Site } from '@triggery/core/internal';
import {
  createContext,
  onCleanup,
  onMount,
  sharedConfig,
  untrack,
  useContext,
  type Context,
} from 'solid-js';
import { isServer } from 'solid-js/web';

export const RuntimeContext: Context<Runtime | undefined> =
  /* @__PURE__ */ createContext<Runtime>();

export const ScopeContext: Context<string> = /* @__PURE__ */ createContext('');

export const SiteContext: Context<Site | undefined> = /* @__PURE__ */ createContext<Site>();

export const host: Host = {
  remedy: 'Call this under a <TriggerRuntimeProvider>.',
  useSite: () =>
    siteAmong(useContext(SiteContext), useContext(RuntimeContext), useContext(ScopeContext)),
  onShownChange(listener) {
    // Node resolves the server build for scripts and tests too. Only rendering sets a context.
    if (isServer && sharedConfig.context) return;
    onCleanup(() => listener(false));
    listener(true);
  },
  afterRender: onMount,
  untrack,
};

/** The runtime of the nearest provider or scope instance. Throws if there is none. */
export function useRuntime(): Runtime {
  return requireRuntime(host, host.useSite()).runtime;
}

/** The id of the nearest `TriggerScope`, else `''`. */
export function useScope(): string {
  return host.useSite().scope;
}
