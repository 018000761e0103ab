import { useEffect, useState } from 'react';
import { fetchUser } from '../lib/api';
import { log } from '../lib/log';

export default function Name({ id }: { id: string }) {
  const [name, setName] = useState('');
  const [error, setError] = useState<Error>();
  useEffect(() => {
    const controller = new AbortController();
    async function load() {
      try {
        setName((await fetchUser(id, controller.signal)).name);
      } catch (error) {
        if (controller.signal.aborted) log('aborted', id);
        else setError(error as Error);
      }
    }
    void load();
    return () => controller.abort();
  }, [id]);
  return <p>{error?.message ?? name}</p>;
}
