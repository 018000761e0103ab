import { createRuntime, createRuntimeObject, placeOf } from '../../runtime/runtime.ts';
import type { Key } from '../../types/context.ts';
import type { Runtime } from '../../types/runtime.ts';
import { adoptForProvider } from '../adoption.ts';
import { createScopeHandle, type ScopeHandle } from '../scope-handle.ts';
import { createSite, requireRuntime, type Host, type Site } from './site.ts';
import { untrackFires } from './untracked-fires.ts';

/** A provider's hold on its site. The framework calls `move` with new props, and `dispose` last. */
interface SiteOwner<Props extends unknown[]> {
  readonly site: Site;
  move(...props: Props): void;
  dispose(): void;
}

function announce(site: Site): void {
  for (const follower of [...site.followers]) follower();
}

/** Readies a runtime for the components of a framework. */
export function prepareRuntime(host: Host, runtime: Runtime): void {
  adoptForProvider(runtime);
  untrackFires(host, runtime);
}

/** The site below a runtime's provider. Given no runtime, it makes and owns one. */
export function useRuntimeSite(
  host: Host,
  given: Runtime | undefined,
): SiteOwner<[runtime: Runtime | undefined]> {
  const parent = host.useSite();
  let owned = given ? undefined : createRuntime();
  const site = createSite(given ?? owned, parent.scope);

  function followScope(): void {
    if (site.scope === parent.scope) return;
    site.scope = parent.scope;
    announce(site);
  }

  parent.followers.add(followScope);
  host.onShownChange((shown) => {
    if (shown) prepareRuntime(host, site.runtime!);
  });
  return {
    site,
    move(next) {
      if ((next ?? owned) === site.runtime) return;
      const abandoned = owned;
      owned = next ? undefined : createRuntime();
      site.runtime = next ?? owned!;
      prepareRuntime(host, site.runtime);
      announce(site);
      abandoned?.dispose();
    },
    dispose() {
      parent.followers.delete(followScope);
      owned?.dispose();
    },
  };
}

/** The site below a `TriggerScope`. Its instance, if it has one, is open while it is shown. */
export function useScopeSite(
  host: Host,
  id: string,
  instance: Key | undefined,
): SiteOwner<[id: string, instance: Key | undefined]> {
  const parent = host.useSite();
  let parentRuntime: Runtime | undefined;
  let handle: ScopeHandle | undefined;
  let instanceRuntime: Runtime | undefined;
  let close: (() => void) | undefined;
  let isShown = false;

  /** Finds the runtime for the present parent and props. */
  function locate(): Runtime | undefined {
    if (parentRuntime !== parent.runtime) instanceRuntime = undefined;
    parentRuntime = parent.runtime;
    if (instance === undefined) {
      handle = instanceRuntime = undefined;
      return parentRuntime;
    }
    handle = createScopeHandle(requireRuntime(host, parent).runtime, id, instance);
    // One object serves every instance in turn, as a component calls `useRuntime` only once.
    return (instanceRuntime ??= followingRuntime());
  }

  function followingRuntime(): Runtime {
    let latest = handle!;
    const runtime = createRuntimeObject(
      () => placeOf((latest = handle ?? latest).runtime),
      () => {},
    );
    return untrackFires(host, runtime);
  }

  function update(moved: boolean): void {
    // Close first: what is flushed or aborted must still find the ports of the old instance.
    close?.();
    if (moved) site.runtime = locate();
    site.scope = id;
    site.closed = parent.closed || (!!handle && !isShown);
    close = site.closed ? undefined : handle?.open();
    announce(site);
  }

  function setShown(shown: boolean): void {
    if (isShown === shown) return;
    isShown = shown;
    if (handle) host.untrack(() => update(false));
  }

  const site = createSite(locate(), id);
  site.closed = parent.closed || !!handle;
  const followParent = (): void => update(parentRuntime !== parent.runtime);
  parent.followers.add(followParent);
  host.onShownChange(setShown);
  return {
    site,
    move(nextId, nextInstance) {
      if (nextId === id && nextInstance === instance) return;
      [id, instance] = [nextId, nextInstance];
      update(true);
    },
    dispose() {
      parent.followers.delete(followParent);
      setShown(false);
    },
  };
}
