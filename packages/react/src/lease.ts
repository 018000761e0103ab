import { useEffect, useImperativeHandle, useInsertionEffect, useMemo } from 'react';

type Acquire = () => (() => void) | void;

function createLease(acquire: Acquire) {
  let held: { release: (() => void) | void } | undefined;
  let ending = false;

  function take(): void {
    held ??= { release: acquire() };
  }

  function release(): void {
    const lease = held;
    held = undefined;
    lease?.release?.();
  }

  return {
    // Insertion effects are undone only when the component or its dependencies really go.
    onInsertion() {
      ending = false;
      return () => {
        ending = true;
      };
    },
    // Layout effects are also undone behind a Suspense fallback, where the lease must stay.
    onLayout(shown: true | null) {
      if (shown) take();
      else if (ending) release();
    },
    // Passive effects are undone by a hidden Activity and by StrictMode, but not by Suspense.
    onPassive() {
      take();
      return release;
    },
  };
}

/**
 * Holds something from a component's layout phase until it unmounts, is hidden by an Activity,
 * or gets other dependencies.
 */
export function useLease(acquire: Acquire, deps: readonly unknown[]): void {
  /* eslint-disable react-hooks/exhaustive-deps -- the caller's dependencies are the checked ones */
  const lease = useMemo(() => createLease(acquire), deps);
  useInsertionEffect(lease.onInsertion, [lease]);
  // This has the timing of useLayoutEffect, without React 18's warning on the server.
  useImperativeHandle(lease.onLayout, () => true as const, []);
  useEffect(lease.onPassive, [lease]);
  /* eslint-enable react-hooks/exhaustive-deps */
}
