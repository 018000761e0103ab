import './no-channels.mjs';
import { deepStrictEqual } from 'node:assert';
import { createRequire } from 'node:module';
import { test } from 'node:test';
import { setTimeout } from 'node:timers/promises';
import * as reatom from '@reatom/core';
import { QueryClient } from '@tanstack/query-core';
import { useJotaiCondition } from '@triggery/jotai';
import { fromAtom as fromJotai } from '@triggery/jotai/source';
import { useMobxCondition } from '@triggery/mobx';
import { fromObservable } from '@triggery/mobx/source';
import { useQueryCondition } from '@triggery/query';
import { fromQuery } from '@triggery/query/source';
import { TriggerRuntimeProvider, useAction, useSourceEvent } from '@triggery/react';
import { useReatomCondition } from '@triggery/reatom';
import { fromAtom as fromReatom } from '@triggery/reatom/source';
import { useReduxCondition } from '@triggery/redux';
import { fromStore as fromRedux } from '@triggery/redux/source';
import { useZustandCondition } from '@triggery/zustand';
import { fromStore as fromZustand } from '@triggery/zustand/source';
import { createAnnouncer } from './announce.mjs';

// The oldest of these have no ES modules that Node can load.
const require = createRequire(import.meta.url);
const jotai = require('jotai/vanilla');
const mobx = require('mobx');
const { createElement, useEffect } = require('react');
const { create } = require('react-test-renderer');
const redux = require('redux');
const zustand = require('zustand/vanilla');

/** Each holds a count, and gives its source, its condition hook and a way to set it. */
const stores = {
  Jotai() {
    const store = jotai.createStore();
    const atom = jotai.atom(0);
    return {
      source: fromJotai(store, atom),
      useCount: (trigger) => useJotaiCondition(trigger, 'count', store, atom),
      set: (count) => store.set(atom, count),
    };
  },
  MobX() {
    const box = mobx.observable.box(0);
    return {
      source: fromObservable(() => box.get()),
      useCount: (trigger) => useMobxCondition(trigger, 'count', () => box.get()),
      set: mobx.action((count) => box.set(count)),
    };
  },
  'TanStack Query'() {
    const client = new QueryClient();
    return {
      source: fromQuery(client, ['count']),
      useCount: (trigger) => useQueryCondition(trigger, 'count', client, ['count']),
      set: (count) => client.setQueryData(['count'], count),
      end: () => client.clear(),
    };
  },
  Reatom() {
    const atom = reatom.atom(0);
    return {
      source: fromReatom(atom),
      useCount: (trigger) => useReatomCondition(trigger, 'count', atom),
      set: (count) => atom.set(count),
    };
  },
  Redux() {
    const store = redux.createStore((state = 0, { count = state }) => count);
    return {
      source: fromRedux(store),
      useCount: (trigger) => useReduxCondition(trigger, 'count', store, (count) => count),
      set: (count) => store.dispatch({ type: 'set', count }),
    };
  },
  Zustand() {
    const store = (zustand.createStore ?? zustand.default)(() => ({ count: 0 }));
    const select = ({ count }) => count;
    return {
      source: fromZustand(store, select),
      useCount: (trigger) => useZustandCondition(trigger, 'count', store, select),
      set: (count) => store.setState({ count }),
    };
  },
};

for (const [name, createStore] of Object.entries(stores)) {
  test(`a ${name} store fires an event and gives a condition, in React`, async () => {
    const { runtime, trigger } = createAnnouncer();
    const { source, useCount, set, end } = createStore();
    const shown = [];
    let page;
    await new Promise((mounted) => {
      function Counter() {
        useCount(trigger);
        useSourceEvent(trigger, 'changed', source);
        useAction(trigger, 'show', (text) => void shown.push(text));
        useEffect(mounted, []);
        return null;
      }
      page = create(createElement(TriggerRuntimeProvider, { runtime }, createElement(Counter)));
    });
    set(2);
    // Some stores notify in a timer.
    await setTimeout();
    await runtime.settled();
    page.unmount();
    end?.();
    deepStrictEqual(shown, ['2 and 2']);
  });
}
