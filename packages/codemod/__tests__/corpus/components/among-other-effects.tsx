import { useEffect, useLayoutEffect } from 'react';
import { log } from '../lib/log';

export default function Page({ id }: { id: string }) {
  useLayoutEffect(() => log('layout', id), [id]);
  // Runs before the second.
  useEffect(() => {
    log('first', id);
    return () => log('undo first', id);
  }, [id]);
  useEffect(() => {
    log('second', id);
    return () => log('undo second', id);
  }, [id]);
  return null;
}
