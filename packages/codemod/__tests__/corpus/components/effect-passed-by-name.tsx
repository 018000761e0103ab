import { useEffect } from 'react';
import { log } from '../lib/log';

export default function Page({ id }: { id: string }) {
  const report = () => log(id);
  useEffect(report, [id]);
  return null;
}
