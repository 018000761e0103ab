import type { Source } from '@triggery/core';
import { changeState, expectSame, INITIAL_STATE, type Checks } from './check.ts';
import type { ConditionAdapterSetup, ContractState } from './setup.ts';

type SetupWithSource<Store> = ConditionAdapterSetup<Store> &
  Required<Pick<ConditionAdapterSetup<Store>, 'createSource'>>;

const selectCount = (state: ContractState): number => state.count;

function listen(source: Source<number>) {
  const values: number[] = [];
  return { values, stop: source.subscribe((value) => void values.push(value)) };
}

export function sourceChecks<Store>(setup: SetupWithSource<Store>): Checks {
  function open(options?: { equals(previous: number, next: number): boolean }) {
    const store = setup.createStore(INITIAL_STATE);
    return {
      source: setup.createSource(store, selectCount, options),
      change: (changes: Partial<ContractState>) => changeState(setup, store, changes),
    };
  }

  return {
    async "the source's get works detached, with no subscriber"() {
      const { source, change } = open();
      const { get } = source;
      const before = get();
      await change({ count: 2 });
      expectSame('the values of get()', [before, get()], [1, 2]);
    },

    async 'the source emits only when the selected value changes'() {
      const { source, change } = open();
      const { values, stop } = listen(source);
      await change({ label: 'second' });
      await change({ count: 2 });
      await change({ count: 1 });
      stop();
      expectSame('the emitted values', values, [2, 1]);
    },

    async 'the source compares with the last emitted value, by the equals option'() {
      const { source, change } = open({ equals: (previous, next) => next - previous < 2 });
      const { values, stop } = listen(source);
      for (const count of [2, 3, 4]) await change({ count });
      stop();
      expectSame('the emitted values', values, [3]);
    },

    async "the source's subscribers leave one by one"() {
      const { source, change } = open();
      const [first, second] = [listen(source), listen(source)];
      await change({ count: 2 });
      first.stop();
      await change({ count: 3 });
      second.stop();
      await change({ count: 4 });
      expectSame('the values of two subscribers', [first.values, second.values], [[2], [2, 3]]);
    },
  };
}
