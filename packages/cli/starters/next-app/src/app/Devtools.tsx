'use client';

import { useRuntime } from '@triggery/react';
import { useEffect } from 'react';

export function Devtools() {
  const runtime = useRuntime();
  useEffect(() => {
    // A production build leaves this out.
    if (process.env.NODE_ENV === 'development') {
      const mounted = import('@triggery/devtools').then(({ mountDevtools }) =>
        mountDevtools(runtime),
      );
      return () => void mounted.then((unmount) => unmount());
    }
  }, [runtime]);
  return null;
}
