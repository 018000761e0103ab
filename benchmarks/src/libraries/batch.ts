import type { Fire } from '../cells/workloads.ts';

/**
 * Holds fires back and plays them in one microtask. It gives the peers Triggery's default schedule
 * at the least cost: an array and a loop.
 */
export function batched(fire: Fire): Fire {
  let pending: number[] = [];

  function flush(): void {
    const payloads = pending;
    pending = [];
    for (const payload of payloads) fire(payload);
  }

  return (payload) => {
    if (pending.push(payload) === 1) queueMicrotask(flush);
  };
}
