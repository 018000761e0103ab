import { useEffect } from 'react';
import { useQuery } from '../lib/hooks';
import { log } from '../lib/log';

export default function Profile({ id }: { id: string }) {
  const { data: user, isSuccess } = useQuery(id);
  useEffect(() => {
    if (isSuccess) log(id, user.name);
  }, [id, isSuccess, user]);
  return null;
}
