import { createRuntime, type Runtime } from '@triggery/core';
import { adoptForProvider } from '@triggery/core/internal';
import {
  createElement,
  useEffect,
  useInsertionEffect,
  useMemo,
  version,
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

/** A runtime, and the effects that dispose it when its provider has really gone. */
function createOwnership() {
  const runtime = createRuntime();
  let mounted = true;
  const disposeIfGone = (): void => {
    if (!mounted) runtime.dispose();
  };
  const hold = (): (() => void) => {
    mounted = true;
    return () => {
      mounted = false;
      void Promise.resolve().then(disposeIfGone);
    };
  };
  return {
    runtime,
    // StrictMode and Activity undo other effects, but never an insertion effect.
    onInsertion: hold,
    // React 18 does not undo those behind a Suspense fallback, and has no Activity.
    onPassive() {
      const letGo = version.startsWith('18.') ? hold() : undefined;
      return () => {
        disposeIfGone();
        letGo?.();
      };
    },
  };
}

function useOwnedRuntime(wanted: boolean): Runtime | undefined {
  const ownership = useMemo(() => (wanted ? createOwnership() : undefined), [wanted]);
  useInsertionEffect(() => ownership?.onInsertion(), [ownership]);
  useEffect(() => ownership?.onPassive(), [ownership]);
  return ownership?.runtime;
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
