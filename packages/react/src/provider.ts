import { createRuntime, type Runtime } from '@triggery/core';
import { adoptForProvider } from '@triggery/core/internal';
import {
  createElement,
  useEffect,
  useInsertionEffect,
  useMemo,
  type ReactElement,
  type ReactNode,
} from 'react';
import { TriggerRuntimeContext } from './context.ts';

export interface TriggerRuntimeProviderProps {
  /** Without one, the provider makes a runtime and disposes it on unmount. */
  readonly runtime?: Runtime | undefined;
  readonly children?: ReactNode;
}

/** Rendered before the children, so that triggers are adopted in the order they were made. */
function Adoption({ runtime }: { runtime: Runtime }): null {
  useInsertionEffect(() => adoptForProvider(runtime), [runtime]);
  return null;
}

function useOwnedRuntime(wanted: boolean): Runtime | undefined {
  const owned = useMemo(
    () => (wanted ? { runtime: createRuntime(), unmounted: false } : undefined),
    [wanted],
  );
  const disposeIfUnmounted = (): void => {
    if (owned?.unmounted) owned.runtime.dispose();
  };
  /* eslint-disable react-hooks/exhaustive-deps -- disposeIfUnmounted depends on `owned` alone */
  // StrictMode and Activity undo other effects, but never an insertion effect.
  useInsertionEffect(() => {
    if (!owned) return;
    owned.unmounted = false;
    return () => {
      owned.unmounted = true;
      // A hidden tree has no passive effect left to undo.
      void Promise.resolve().then(disposeIfUnmounted);
    };
  }, [owned]);
  useEffect(() => disposeIfUnmounted, [owned]);
  /* eslint-enable react-hooks/exhaustive-deps */
  return owned?.runtime;
}

/** Sets the active runtime for everything below it. */
export function TriggerRuntimeProvider(props: TriggerRuntimeProviderProps): ReactElement {
  const owned = useOwnedRuntime(!props.runtime);
  const runtime = props.runtime ?? owned!;
  return createElement(
    TriggerRuntimeContext.Provider,
    { value: runtime },
    createElement(Adoption, { runtime }),
    props.children,
  );
}
