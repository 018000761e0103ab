import type { Runtime } from '@triggery/core';
import { requireRuntime, siteAmong, type Host, type Site } from '@triggery/core/internal';
import {
  effect,
  effectScope,
  getCurrentInstance,
  hasInjectionContext,
  inject,
  queuePostFlushCb,
  stop,
  type InjectionKey,
} from 'vue';
import { onShownChange } from './shown.ts';

export const RUNTIME_KEY: InjectionKey<Runtime> = Symbol();

export const SCOPE_KEY: InjectionKey<string> = Symbol();

export const SITE_KEY: InjectionKey<Site> = Symbol();

/** The site that a component provides, which `inject` shows only to its descendants. */
export const ownSites = new WeakMap<object, Site>();

function injectOr<Value>(key: InjectionKey<Value>, fallback?: Value): Value | undefined {
  return hasInjectionContext() ? inject(key, fallback) : fallback;
}

export const host: Host = {
  remedy: 'Use <TriggerRuntimeProvider>, provideTriggerRuntime or TriggerRuntimePlugin.',
  useSite: () =>
    ownSites.get(getCurrentInstance()!) ??
    siteAmong(injectOr(SITE_KEY), injectOr(RUNTIME_KEY), injectOr(SCOPE_KEY, '')!),
  onShownChange,
  afterRender: queuePostFlushCb,
  // Vue exports no `untrack`, so an effect of our own takes the reads, and is thrown away.
  // It needs a scope of its own: the caller's would keep it, and the payload, after it has stopped.
  untrack<Result>(task: () => Result) {
    let result!: Result;
    effectScope(true).run(() => stop(effect(() => (result = task()))));
    return result;
  },
};

/** The runtime of the nearest provider or scope instance. Throws if there is none. */
export function useRuntime(): Runtime {
  return requireRuntime(host, host.useSite()).runtime;
}

/** The id of the nearest `TriggerScope`, else `''`. */
export function useScope(): string {
  return host.useSite().scope;
}
