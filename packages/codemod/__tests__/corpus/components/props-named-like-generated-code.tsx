import { useCallback, useEffect } from 'react';
import { log } from '../lib/log';

export default function Page({ id: event }: { id: string }) {
  const cleanup = useCallback(() => log('cleanup', event), [event]);
  const onCleanup = useCallback(() => log('onCleanup'), []);
  const effect = 'fade';
  useEffect(() => {
    const payload = { event, effect };
    log(payload);
    return () => {
      cleanup();
      onCleanup();
    };
  }, [event, cleanup, onCleanup]);
  return null;
}
