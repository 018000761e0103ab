import { useEffect } from 'react';
import { log } from '../lib/log';

let didInit = false;

export default function App() {
  useEffect(() => {
    if (didInit) return;
    didInit = true;
    log('init');
  }, []);
  return null;
}
