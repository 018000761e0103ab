import { useEffect, useState } from 'react';
import { subscribe } from '../lib/api';

export default function Feed({ id }: { id: string }) {
  const [latest, setLatest] = useState('');
  useEffect(() => {
    const unsubscribe = subscribe(id, setLatest);
    return unsubscribe;
  }, [id]);
  return <p>{latest}</p>;
}
