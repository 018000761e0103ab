import { useEffect, useRef } from 'react';
import { log } from '../lib/log';

export default function Autosave({ id }: { id: string }) {
  const mounted = useRef(false);
  useEffect(() => {
    if (!mounted.current) {
      mounted.current = true;
      return;
    }
    log('save', id);
  }, [id]);
  return null;
}
