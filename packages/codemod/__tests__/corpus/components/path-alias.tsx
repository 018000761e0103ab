import { useEffect } from 'react';
import { useConnection } from '@/lib/hooks';
import { log } from '@/lib/log';

export default function Room({ id }: { id: string }) {
  const connection = useConnection(id);
  useEffect(() => {
    log('joining');
    connection.open();
    return () => connection.close();
  }, [connection]);
  return null;
}
