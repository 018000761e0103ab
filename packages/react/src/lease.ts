import { useEffect, useImperativeHandle, useInsertionEffect, useMemo } from 'react';

type Acquire = () => (() => void) | void;

interface LeaseOptions {
  /** Releasing it aborts runs, so it waits to see whether StrictMode takes it again. */
  readonly holdsRuns?: boolean;
}

function createLease(acquire: Acquire, options: LeaseOptions | undefined) {
  let held: { release: (() => void) | void } | undefined;
  /** The component or its dependencies are really going. */
  let ending = false;
  let wanted = false;

  function take(): void {
    wanted = true;
    held ??= { release: acquire() };
  }

  function release(): void {
    const lease = held;
    held = undefined;
    lease?.release?.();
  }

  function releaseUnlessTaken(): void {
    wanted = false;
    void Promise.resolve().then(() => wanted || release());
  }

  return {
    // Insertion effects are undone only at the real end.
    onInsertion() {
      ending = false;
      return () => {
        ending = true;
        // Behind a Suspense fallback no layout effect is left to undo.
        releaseUnlessTaken();
      };
    },
    // Layout effects are also undone behind a fallback, where the lease must stay.
    onLayout(shown: true | null) {
      if (shown) take();
      else if (ending) release();
    },
    // Passive effects are undone by a hidden Activity and by StrictMode, but not by Suspense.
    onPassive() {
      take();
      return () => (options?.holdsRuns && !ending ? releaseUnlessTaken() : release());
    },
  };
}

/**
 * Holds something from a component's layout phase until it unmounts, is hidden by an Activity,
 * or gets other dependencies.
 */
export function useLease(acquire: Acquire, deps: readonly unknown[], options?: LeaseOptions): void {
  /* eslint-disable react-hooks/exhaustive-deps -- the caller's dependencies are the checked ones */
  const lease = useMemo(() => createLease(acquire, options), deps);
  useInsertionEffect(lease.onInsertion, [lease]);
  // This has the timing of useLayoutEffect, without React 18's warning on the server.
  useImperativeHandle(lease.onLayout, () => true as const, []);
  useEffect(lease.onPassive, [lease]);
  /* eslint-enable react-hooks/exhaustive-deps */
}
