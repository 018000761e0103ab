import { useEffect } from 'react';
import { log } from '../lib/log';

export default function Page() {
  useEffect(() => log('mounted'), []);
  return null;
}
