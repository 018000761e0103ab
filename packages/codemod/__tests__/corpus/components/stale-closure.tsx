import { useEffect, useState } from 'react';
import { log } from '../lib/log';

export default function Counter() {
  const [count, setCount] = useState(0);
  useEffect(() => {
    const timer = setInterval(() => log('sees', count), 45);
    return () => clearInterval(timer);
  }, []);
  return <button onClick={() => setCount(count + 1)}>{count}</button>;
}
