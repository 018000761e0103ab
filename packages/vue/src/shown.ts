import {
  getCurrentInstance,
  getCurrentScope,
  inject,
  onActivated,
  onDeactivated,
  onScopeDispose,
  ssrContextKey,
  type ComponentInternalInstance,
} from 'vue';

/** Vue keeps these fields out of its types. */
interface Scope {
  readonly detached: boolean;
  readonly parent?: Scope;
}

function outermost(scope: Scope | undefined): Scope | undefined {
  return scope?.detached ? scope : scope && outermost(scope.parent);
}

function isHidden(component: ComponentInternalInstance | null): boolean {
  return !!component && (component.isDeactivated || isHidden(component.parent));
}

/** Shown lasts from setup until the effect scope stops, except while `KeepAlive` hides it. */
export function onShownChange(listener: (shown: boolean) => void): void {
  if (inject(ssrContextKey, null)) return;
  const component = getCurrentInstance() as (ComponentInternalInstance & { scope?: Scope }) | null;
  const scope = getCurrentScope();
  // A detached scope, such as a store's, outlives the component that happened to make it.
  const owner = component?.scope === outermost(scope) ? component : null;
  let shown = false;

  function report(next: boolean): void {
    if (shown !== next) listener((shown = next));
  }

  if (scope) onScopeDispose(() => report(false));
  if (owner) {
    onActivated(() => report(scope!.active));
    onDeactivated(() => report(false));
  }
  report(!isHidden(owner));
}
