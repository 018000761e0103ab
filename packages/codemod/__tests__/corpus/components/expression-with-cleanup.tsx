import { useEffect } from 'react';
import { subscribe } from '../lib/api';
import { log } from '../lib/log';

export default function Feed({ id }: { id: string }) {
  useEffect(() => subscribe(id, (message) => log(message)), [id]);
  return null;
}
