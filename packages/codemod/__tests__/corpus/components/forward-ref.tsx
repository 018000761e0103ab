import { forwardRef, useEffect, useRef } from 'react';
import { log } from '../lib/log';

const Field = forwardRef<HTMLInputElement, { value: string }>(({ value }, ref) => {
  useEffect(() => {
    if (ref && typeof ref !== 'function') log(value, ref.current?.tagName);
  }, [ref, value]);
  return <input ref={ref} />;
});

export default function Form({ id }: { id: string }) {
  return <Field ref={useRef<HTMLInputElement>(null)} value={id} />;
}
