import { useEffect } from 'react';
import { log } from '../lib/log';

export default function Page({ id }: { id: string }) {
  useEffect(() => {
    if (id === 'a') log(title);
  }, [id]);
  if (id !== 'a') return null;
  const title = id.toUpperCase();
  return <h1>{title}</h1>;
}
