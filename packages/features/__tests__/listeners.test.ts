import { createRuntime, createTrigger } from '@triggery/core';
import { createApp, defineFeature } from '@triggery/features';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { deferred, tick } from './support.ts';

async function listening(...listeners) {
  const onError = vi.fn();
  const setup = ({ on }) => listeners.forEach((listener) => on('saved', listener));
  const runtime = createRuntime({ onError });
  const app = createApp({ features: [defineFeature({ id: 'audit', setup })], runtime });
  await app.start();
  return { app, runtime, onError };
}

/** Fires the event, and gives a spy for each way to wait for it. */
function fireAndWatch(runtime) {
  const [fired, settled] = [vi.fn(), vi.fn()];
  void runtime.fireAsync('saved').then(fired);
  void runtime.settled().then(settled);
  return { fired, ended: () => [fired, settled].map((spy) => spy.mock.calls.length) };
}

test('settled and fireAsync wait for every async listener, in whatever order they end', () =>
  fc.assert(
    fc.asyncProperty(
      fc.shuffledSubarray([0, 1, 2], { minLength: 3 }),
      fc.subarray([0, 1, 2]),
      async (order, failing) => {
        const gates = order.map(deferred);
        const { runtime, onError } = await listening(...gates.map((gate) => () => gate.promise));
        const { ended } = fireAndWatch(runtime);
        for (const position of order) {
          await tick();
          expect(ended()).toEqual([0, 0]);
          if (failing.includes(position)) gates[position].reject(new Error('disk full'));
          else gates[position].resolve();
        }
        await tick();
        expect(ended()).toEqual([1, 1]);
        expect(onError.mock.calls.map(([, { source }]) => source)).toEqual(
          failing.map(() => 'listener'),
        );
      },
    ),
    { seed: 7, numRuns: 30 },
  ));

test('the outcomes of fireAsync are still those of the triggers alone', async () => {
  const { runtime } = await listening(tick);
  createTrigger({ id: 'note', events: ['saved'], handler() {} }, runtime);
  expect(await runtime.fireAsync('saved')).toMatchObject([{ triggerId: 'note', status: 'fired' }]);
});

test('settled also waits for what a listener fires late', async () => {
  const { runtime } = await listening(() => tick().then(() => runtime.fire('logged')));
  const done = vi.fn();
  createTrigger({ id: 'sync', events: ['logged'], handler: () => tick().then(done) }, runtime);
  runtime.fire('saved');
  await runtime.settled();
  expect(done).toHaveBeenCalledOnce();
});

test('a listener that hangs is given up when its feature stops, and counts only once', async () => {
  const gates = [deferred(), deferred()];
  const waiting = [...gates];
  const { app, runtime } = await listening(() => waiting.shift().promise);
  const first = fireAndWatch(runtime);
  await tick();
  await app.disable('audit');
  await tick();
  expect(first.ended()).toEqual([1, 1]);

  await app.enable('audit');
  const second = fireAndWatch(runtime);
  gates[0].resolve();
  await tick();
  expect(second.ended()).toEqual([0, 0]);
});

test.each(['by the app', 'by the listener'])(
  'a listener that hangs is given up when the runtime is disposed %s',
  async (disposer) => {
    const { runtime } = await listening(() => {
      if (disposer === 'by the listener') runtime.dispose();
      return deferred().promise;
    });
    const { ended } = fireAndWatch(runtime);
    await tick();
    runtime.dispose();
    await tick();
    expect(ended()).toEqual([1, 1]);
  },
);

test('a listener may await the stop of its own feature', async () => {
  const { app, runtime } = await listening(() => app.disable('audit'));
  await runtime.fireAsync('saved');
  await app.disable('audit');
  expect(app.describe().features[0].state).toBe('off');
});
