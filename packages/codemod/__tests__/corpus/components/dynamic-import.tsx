import { useEffect } from 'react';

export default function Chart({ id }: { id: string }) {
  useEffect(() => {
    import('../lib/log').then(({ log }) => log('loaded', id));
  }, [id]);
  return null;
}
