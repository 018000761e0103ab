// A file of its own: Solid keeps the context of a server render after it ends.
import { createComponent, createRoot, createSignal } from 'solid-js';
import { isServer } from 'solid-js/web';
import { expect, it, vi } from 'vitest';
import { createRuntime, createTrigger } from '@triggery/core';
import { TriggerRuntimeProvider, useAction, useCondition, useInspect } from '@triggery/solid';

it('registers in a root on the server build, if nothing is being rendered', () => {
  const runtime = createRuntime();
  const counter = createTrigger<{
    events: { asked: void };
    conditions: { count: number };
    actions: { show: number | undefined };
  }>(
    {
      id: 'counter',
      events: ['asked'],
      handler: ({ actions, conditions }) => actions.show?.(conditions.count),
    },
    runtime,
  );
  const [count, setCount] = createSignal(1);
  const show = vi.fn();
  let latest: ReturnType<typeof useInspect> | undefined;
  const dispose = createRoot((disposeRoot) => {
    createComponent(TriggerRuntimeProvider, {
      runtime,
      get children() {
        useCondition(counter, 'count', count);
        useAction(counter, 'show', show);
        latest = useInspect(counter);
        return null;
      },
    });
    return disposeRoot;
  });

  setCount(2);
  runtime.fireSync('asked');
  expect(isServer).toBe(true);
  expect(latest?.()?.status).toBe('fired');

  dispose();
  runtime.fireSync('asked');
  expect(show.mock.calls).toEqual([[2]]);
});
