// @vitest-environment happy-dom
import { createRuntime, createTrigger } from '@triggery/core';
import { useMobxCondition } from '@triggery/mobx';
import { fromObservable } from '@triggery/mobx/source';
import { autorun, observable, runInAction, untracked } from 'mobx';
import { expect, it, onTestFinished, vi } from 'vitest';
import {
  describeStoreAdapter,
  mountReader,
} from '../../testing/__tests__/adapters/store-adapter.tsx';

describeStoreAdapter({
  name: 'mobx',
  createStore: (initial) => observable({ ...initial }),
  setState: (store, next) => runInAction(() => Object.assign(store, next)),
  useAdapter: (trigger, name, store, selector) =>
    useMobxCondition(trigger, name, () => selector(store)),
  createSource: (store, selector, options) => fromObservable(() => selector(store), options),
});

it('tracks nothing when read inside an autorun', async () => {
  const count = observable.box(1);
  const read = await mountReader((trigger) =>
    useMobxCondition(trigger, 'count', () => count.get()),
  );
  const { get } = fromObservable(() => count.get());
  const values: unknown[] = [];
  onTestFinished(autorun(() => values.push(read(), get())));

  runInAction(() => count.set(2));

  expect(values).toEqual([1, 1]);
});

it.each([
  ['on the default schedule', (runtime) => runtime.fire('read')],
  ['inside untracked', (runtime) => untracked(() => runtime.fireSync('read'))],
])("tracks none of a handler's reads when an autorun fires %s", async (_, fire) => {
  const [count, runtime] = [observable.box(1), createRuntime()];
  const handler = vi.fn(() => count.get());
  createTrigger({ id: 'reader', events: ['read'], handler }, runtime);
  onTestFinished(autorun(() => fire(runtime)));
  await runtime.settled();

  runInAction(() => count.set(2));
  await runtime.settled();

  expect(handler).toHaveBeenCalledOnce();
});

it('emits once per action, and not on subscribing, when read builds an object', () => {
  const point = observable({ x: 0, y: 0 });
  const values: unknown[] = [];
  onTestFinished(fromObservable(() => ({ ...point })).subscribe((value) => values.push(value)));

  runInAction(() => Object.assign(point, { x: 1, y: 2 }));

  expect(values).toEqual([{ x: 1, y: 2 }]);
});

it('emits a change made by the action that subscribed', () => {
  const count = observable.box(1);
  const values: number[] = [];

  runInAction(() => {
    onTestFinished(fromObservable(() => count.get()).subscribe((value) => values.push(value)));
    count.set(2);
  });

  expect(values).toEqual([2]);
});
