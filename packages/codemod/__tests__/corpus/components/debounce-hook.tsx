import { useEffect, useState } from 'react';

function useDebounced<T>(value: T, delay = 60): T {
  const [debounced, setDebounced] = useState(value);
  useEffect(() => {
    const timer = window.setTimeout(() => setDebounced(value), delay);
    return () => window.clearTimeout(timer);
  }, [value, delay]);
  return debounced;
}

export default function Search({ id }: { id: string }) {
  return <p>{useDebounced(id)}</p>;
}
