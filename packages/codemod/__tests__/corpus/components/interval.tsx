import { useEffect, useState } from 'react';

const TICK_MS = 30;

export default function Clock() {
  const [ticks, setTicks] = useState(0);
  useEffect(() => {
    const timer = setInterval(() => setTicks((count) => count + 1), TICK_MS);
    return () => clearInterval(timer);
  }, []);
  return <time>{ticks}</time>;
}
