import { getDefaultRuntime } from '@triggery/core';
import { createScopeHandle, type ScopeHandle } from '@triggery/core/internal';
import { createElement, useContext, useMemo, type ReactElement, type ReactNode } from 'react';
import { TriggerRuntimeContext, TriggerScopeContext } from './context.ts';
import { useLease } from './lease.ts';

export interface TriggerScopeProps {
  readonly id: string;
  /** Makes the subtree a scope instance, with its own copy of each trigger of this scope. */
  readonly instance?: string | number | undefined;
  readonly children?: ReactNode;
}

/**
 * Rendered before the children, so that the instance opens before their effects run,
 * and closes while their ports are still there.
 */
function Opening({ handle }: { handle: ScopeHandle }): null {
  useLease(handle.open, [handle], { holdsRuns: true });
  return null;
}

/** Tags the conditions, actions and inline triggers below it with a scope. */
export function TriggerScope({ id, instance, children }: TriggerScopeProps): ReactElement {
  const provided = useContext(TriggerRuntimeContext);
  const handle = useMemo(
    () =>
      instance === undefined
        ? undefined
        : createScopeHandle(provided ?? getDefaultRuntime(), id, instance),
    [provided, id, instance],
  );
  return createElement(
    TriggerRuntimeContext.Provider,
    { value: handle?.runtime ?? provided },
    handle && createElement(Opening, { handle }),
    createElement(TriggerScopeContext.Provider, { value: id }, children),
  );
}
