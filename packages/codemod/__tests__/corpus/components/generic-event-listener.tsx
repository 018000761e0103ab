import { useEffect } from 'react';
import { log } from '../lib/log';

function useWindowEvent<K extends keyof WindowEventMap>(
  type: K,
  handler: (event: WindowEventMap[K]) => void,
) {
  useEffect(() => {
    window.addEventListener(type, handler);
    return () => window.removeEventListener(type, handler);
  }, [type, handler]);
}

export default function Page({ id }: { id: string }) {
  useWindowEvent('click', (event) => log(id, event.button));
  return <button />;
}
