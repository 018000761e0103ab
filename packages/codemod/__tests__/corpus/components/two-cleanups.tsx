import { useEffect } from 'react';
import { log } from '../lib/log';

export default function Presence({ id }: { id: string }) {
  useEffect(() => {
    if (id === 'a') return () => log('the host left');
    log(`${id} joined`);
    return () => log(`${id} left`);
  }, [id]);
  return null;
}
