import { useEffect, useRef } from 'react';

function usePrevious<T>(value: T) {
  const ref = useRef<T | undefined>(undefined);
  useEffect(() => {
    ref.current = value;
  });
  return ref.current;
}

export default function Change({ id }: { id: string }) {
  return <p>{`${usePrevious(id)} to ${id}`}</p>;
}
