import { useInsertionEffect, useRef } from 'react';

/** The value from the latest committed render. A render that suspends never gets here. */
export function useLatest<Value>(value: Value): { readonly current: Value } {
  const latest = useRef(value);
  useInsertionEffect(() => {
    latest.current = value;
  });
  return latest;
}
