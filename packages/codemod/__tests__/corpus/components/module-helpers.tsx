import { useEffect } from 'react';
import { log } from '../lib/log';

const visits = new Map<string, number>();

export default function Page({ id }: { id: string }) {
  useEffect(() => {
    visits.set(id, (visits.get(id) ?? 0) + 1);
    log(describe(id), visits.get(id));
  }, [id]);
  return null;
}

function describe(id: string): string {
  return `page ${id}`;
}
