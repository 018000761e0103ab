import type { ReactNode } from 'react';

/** A component that suspends until `open()`. It throws its promise, as React 18 has no `use`. */
export function createGate() {
  let isOpen = false;
  let resolve = () => {};
  const opened = new Promise<void>((settle) => (resolve = settle));

  return {
    Gate({ children }: { children?: ReactNode }): ReactNode {
      if (!isOpen) throw opened;
      return children;
    },
    open() {
      isOpen = true;
      resolve();
    },
  };
}
