// This folder serves the frameworks whose components are set up once: Solid and Vue. No render
// repeats their hooks, so a provider tells the hooks below it when it has changed.
import type { Runtime } from '../../types/runtime.ts';

/** Where a part of a component tree stands. Its provider changes it in place. */
export interface Site {
  runtime: Runtime | undefined;
  scope: string;
  /** Its scope instance is not open, so nothing may register. */
  closed?: boolean | undefined;
  /** Called after each change. */
  readonly followers: Set<() => void>;
  /** What its provider put in the public contexts, which hold plain values. */
  readonly provided: readonly [runtime: Runtime | undefined, scope: string];
}

/** What a framework supplies. Members but `untrack` and `afterRender` are called during setup. */
export interface Host {
  /** How to provide a runtime, for the error of a hook that finds none. */
  readonly remedy: string;
  useSite(): Site;
  /** Reports each change, starting from not shown. On the server there is none. */
  onShownChange(listener: (shown: boolean) => void): void;
  /** Runs a task once the present update has removed whatever it replaces. */
  afterRender(task: () => void): void;
  untrack<Result>(task: () => Result): Result;
}

export function createSite(runtime: Runtime | undefined, scope: string): Site {
  return { runtime, scope, followers: new Set(), provided: [runtime, scope] };
}

/** The nearest provider's site, unless a public context was given another value below it. */
export function siteAmong(
  nearest: Site | undefined,
  runtime: Runtime | undefined,
  scope: string,
): Site {
  const isCurrent = nearest && nearest.provided[0] === runtime && nearest.provided[1] === scope;
  return isCurrent ? nearest : createSite(runtime, scope);
}

/** A site that has a runtime keeps having one. */
export function requireRuntime(host: Host, site: Site): Site & { runtime: Runtime } {
  if (!site.runtime) throw new Error(`[triggery] No runtime. ${host.remedy}`);
  return site as Site & { runtime: Runtime };
}
