import { useEffect } from 'react';
import { log } from '../lib/log';

export default function Page({ id }: { id: string }) {
  let label = 'page';
  if (id === 'b') label = 'other page';
  useEffect(() => {
    load();
  }, [id]);
  const load = () => log('load', id, label);
  return null;
}
