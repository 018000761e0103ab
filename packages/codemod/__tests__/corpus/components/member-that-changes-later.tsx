import { useEffect, useState } from 'react';
import { log } from '../lib/log';

export default function Queue() {
  const [queue] = useState({ size: 0 });
  useEffect(() => {
    setTimeout(() => log(`waiting: ${queue.size}`), 50);
  }, [queue.size]);
  return <button onClick={() => queue.size++} />;
}
