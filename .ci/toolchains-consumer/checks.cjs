// What must hold in every toolchain. Plain functions, as Hermes has no test runner.
const { createTrigger, retry } = require('@triggery/core');
const { all, cleanUp, fork, listen, race, until } = require('@triggery/core/flow');
const { createApp, defineCommand, defineFeature } = require('@triggery/features');
const { useAction, useCondition, useEvent } = require('@triggery/react');
const { bindRedux } = require('@triggery/redux/source');
const { fakeScheduler } = require('@triggery/testing');
const { createElement, useEffect } = require('react');
const { create } = require('react-test-renderer');
const { applyMiddleware, legacy_createStore } = require('redux');
const { same } = require('./report.cjs');

/** A trigger for the event "go" on a virtual clock. The log also takes each reported error. */
function start(fields) {
  const log = [];
  const clock = fakeScheduler({ onError: (error) => log.push(`reported ${error?.message}`) });
  const handler = (context) => fields.handler(context, (entry) => log.push(entry));
  createTrigger({ id: 't', events: ['go'], ...fields, handler }, clock.runtime);
  return { ...clock, log, fire: clock.runtime.fire };
}

const thrownBy = async (work) => {
  try {
    await work();
  } catch (error) {
    return error;
  }
};

module.exports = {
  async 'a newer event cancels a run, whose signal says why'() {
    const signals = [];
    const { fire, advance, log } = start({
      async handler({ event, signal, sleep }, note) {
        signals.push(signal);
        await sleep(100);
        signal.throwIfAborted();
        note(event.payload);
      },
    });
    fire('go', 'old');
    await advance(50);
    fire('go', 'new');
    await advance(100);
    same(log, ['new']);
    same(signals[0].reason.message, 'superseded-by-latest');
    same((await thrownBy(() => signals[0].throwIfAborted())) === signals[0].reason, true);
  },

  async 'retry tries again, and reports nothing when it is superseded'() {
    const { fire, advance, log } = start({
      async handler(context, note) {
        const attempt = async (count) => {
          if (context.event.payload === 'hang') await new Promise(() => {});
          if (count < 3) throw new Error('down');
          return count;
        };
        note(await retry(context, attempt));
      },
    });
    fire('go', 'hang');
    await advance(10);
    fire('go', 'flaky');
    await advance(600);
    same(log, [3]);
  },

  async 'a failed wait is reported once, unless it is caught'() {
    const { fire, advance, log } = start({
      concurrency: 'take-every',
      async handler({ event, sleep }, note) {
        const failing = sleep(1).then(() => Promise.reject(new Error(event.payload)));
        if (event.payload === 'awaited') await failing;
        if (event.payload === 'caught') note((await thrownBy(() => failing)).message);
        await sleep(5);
      },
    });
    for (const payload of ['awaited', 'caught', 'left']) fire('go', payload);
    await advance(10);
    same(log.sort(), ['caught', 'reported awaited', 'reported left']);
  },

  async 'a flow forks, races, listens and cleans up'() {
    const { fire, advance, log } = start({
      cancelOn: ['stop'],
      async handler(context, note) {
        cleanUp(context, () => note('cleaned up'));
        const inbox = listen(context, 'item');
        const after = (ms) => (task) => task.sleep(ms).then(() => ms);
        note(await all(context, [after(2), after(1)]));
        note((await race(context, { slow: after(9), quick: after(1) })).name);
        note(await fork(context, after(3)).join());
        note(await until(context, () => 'ready'));
        for await (const { payload } of inbox) note(payload);
      },
    });
    fire('go');
    await advance(1);
    fire('item', 'a');
    await advance(10);
    fire('item', 'b');
    await advance(1);
    fire('stop');
    await advance(1);
    same(log, [[2, 1], 'quick', 3, 'ready', 'a', 'b', 'cleaned up']);
  },

  async 'a command times out, and a feature stops'() {
    const { runtime, advance } = fakeScheduler();
    const Pay = defineCommand('pay');
    let featureSignal;
    const shop = defineFeature({
      id: 'shop',
      dependsOn: ['base'],
      setup({ handle, signal }) {
        featureSignal = signal;
        handle(Pay, () => new Promise(() => {}), { timeout: 50 });
      },
    });
    const app = createApp({ runtime, features: [shop, defineFeature({ id: 'base' })] });
    await app.start();
    const failure = thrownBy(() => app.run(Pay));
    await advance(50);
    same((await failure).message, '[triggery] Command "pay" timed out after 50 ms.');
    await app.stop();
    same(featureSignal.reason.name, 'AbortError');
  },

  async 'a Redux action runs a trigger'() {
    const redux = bindRedux();
    const pong = redux.trigger({
      id: 'pong',
      on: 'ping',
      async handler({ sleep, dispatch }) {
        await sleep(5);
        dispatch({ type: 'pong' });
      },
    });
    const { runtime, middleware } = redux.connect({ triggers: [pong] });
    const types = (seen = [], { type }) => [...seen, type];
    const store = legacy_createStore(types, applyMiddleware(middleware));
    store.dispatch({ type: 'ping' });
    await runtime.settled();
    same(store.getState().slice(1), ['ping', 'pong']);
  },

  async "a component runs a trigger on the platform's clock"() {
    const greet = createTrigger({
      id: 'greet',
      events: ['mounted'],
      required: ['name'],
      async handler({ conditions, actions, sleep }) {
        await sleep(1);
        actions.show(`Hello, ${conditions.name}`);
      },
    });
    function Greeting({ onShow }) {
      useCondition(greet, 'name', () => 'Ada');
      useAction(greet, 'show', onShow);
      const announce = useEvent(greet, 'mounted');
      useEffect(() => announce(), [announce]);
      return null;
    }
    same(await new Promise((onShow) => create(createElement(Greeting, { onShow }))), 'Hello, Ada');
  },
};
