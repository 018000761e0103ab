import { useEffect } from 'react';
import { useResult } from '../lib/hooks';
import { log } from '../lib/log';

export default function Profile({ id }: { id: string }) {
  const result = useResult(id);
  if (!result.ok) throw new Error(result.error);
  useEffect(() => {
    log(result.user.name);
  }, [result]);
  return null;
}
