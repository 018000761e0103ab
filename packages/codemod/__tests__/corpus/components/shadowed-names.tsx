import { useEffect } from 'react';
import { fetchUser } from '../lib/api';
import { log } from '../lib/log';

export const prefetch = () => fetchUser('first');

export default function Page({ id }: { id: string }) {
  const name = 'outer';
  const fetchUser = (key: string) => log('local fetch', key);
  useEffect(() => {
    const name = 'inner';
    fetchUser(id);
    ['x'].forEach((id) => log(id, name));
  }, [id]);
  return <p>{name}</p>;
}
