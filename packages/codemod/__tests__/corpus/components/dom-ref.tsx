import { useEffect, useRef } from 'react';
import { log } from '../lib/log';

export default function Field({ id }: { id: string }) {
  const input = useRef<HTMLInputElement>(null);
  useEffect(() => {
    input.current?.focus();
    log(id, document.activeElement === input.current);
  }, [id]);
  return <input ref={input} />;
}
