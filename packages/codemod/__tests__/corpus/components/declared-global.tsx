import { useEffect } from 'react';
import { log } from '../lib/log';

declare const gtag: ((command: string) => void) | undefined;

export default function Page({ id }: { id: string }) {
  useEffect(() => {
    if (typeof gtag === 'function') gtag(id);
    else log('no analytics');
  }, [id]);
  return null;
}
