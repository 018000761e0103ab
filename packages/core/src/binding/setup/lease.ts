import type { Runtime } from '../../types/runtime.ts';
import { adoptForHook, type NamedTrigger } from '../adoption.ts';
import { requireRuntime, type Host } from './site.ts';
import { untrackFires } from './untracked-fires.ts';

export type Release = (() => void) | void;

export interface Lease {
  readonly site: { readonly runtime: Runtime };
  /** Lets go, and takes it again. */
  readonly renew: () => void;
}

/** Holds something while a component is shown, and moves it when the component's site changes. */
export function useLease(
  host: Host,
  trigger: NamedTrigger | undefined,
  acquire?: (runtime: Runtime, scope: string) => Release,
): Lease {
  const site = requireRuntime(host, host.useSite());
  let release: Release;

  function renew(): void {
    const held = release;
    release = undefined;
    held?.();
    if (site.closed || !site.followers.has(renew)) return;
    // A runtime that was put straight into a context has had no provider to ready it.
    untrackFires(host, site.runtime);
    if (trigger) adoptForHook(site.runtime, trigger);
    release = acquire?.(site.runtime, site.scope);
  }

  host.onShownChange((shown) => {
    if (shown) site.followers.add(renew);
    else site.followers.delete(renew);
    host.untrack(renew);
  });
  return { site, renew };
}
