import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { migrateFromSaga } from '@triggery/codemod';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { filesFor, programs } from './sagas/programs.ts';
import { bundle, createReduxApp, play } from './support/redux-app.ts';

const PROGRAMS = 120;
const SCRIPTS = 4;
const seed = 17;
const { root, project } = createReduxApp(join(import.meta.dirname, 'sagas/app'));

const COMMON = `export { applyMiddleware, legacy_createStore as createStore } from '@reduxjs/toolkit';
  export { reducer } from './reducer.ts';
  export { world } from './world.ts';`;

const steps = fc.array(
  fc.record({
    type: fc.constantFrom('go', 'go', 'poke', 'nudge'),
    text: fc.constantFrom('a', 'b', 'c'),
    pause: fc.integer({ min: 0, max: 70 }),
  }),
  { minLength: 3, maxLength: 6 },
);

/**
 * Two differences in the manual concern only the order within an instant: tasks that one action
 * wakes, and the clean-ups of a cancelled parent and its forks.
 */
function withinInstants({ actions, effects }, hasForks) {
  const timeOf = (entry) => parseInt(entry);
  const causes = hasForks ? /^\d+ {"type":"(poke|nudge|go)/ : /^\d+ {"type":"(poke|nudge)/;
  const pokes = new Set(actions.filter((entry) => causes.test(entry)).map(timeOf));
  const order = (a, b) => timeOf(a) - timeOf(b) || (pokes.has(timeOf(a)) ? a.localeCompare(b) : 0);
  return { actions: actions.sort(order), effects: effects.sort(order) };
}

test('random sagas and their triggers give the same actions and side effects', async () => {
  const samples = fc.sample(programs, { seed, numRuns: PROGRAMS });
  const files = filesFor(samples);
  for (const [name, text] of Object.entries(files)) writeFileSync(join(root, name), text);
  const { converted, refused, wiring } = migrateFromSaga({
    files: [join(root, 'watchers.js')],
    project,
  });
  expect(refused).toEqual([]);
  expect(converted).toHaveLength(PROGRAMS);
  writeFileSync(join(root, 'wiring.js'), wiring);

  const sagas = bundle(
    root,
    `${COMMON} export * from './watchers.js'; export { default } from 'redux-saga';`,
  )();
  const triggers = bundle(
    root,
    `${COMMON} export * from './watchers.trigger.js'; export { bindRedux } from '@triggery/redux/source';`,
  )();
  const storeOf = (app, note, ...middleware) => {
    app.world.note = note;
    return app.createStore(app.reducer, app.applyMiddleware(...middleware));
  };
  vi.spyOn(console, 'warn').mockImplementation(() => {});

  const scripts = fc.sample(steps, { seed, numRuns: PROGRAMS * SCRIPTS });
  for (const [number, script] of scripts.entries()) {
    const program = number % PROGRAMS;
    const actions = script.map(({ type, text, pause }) => [
      { type: `${type} ${program}`, text },
      pause,
    ]);
    const original = await play((record, note) => {
      const middleware = sagas.default();
      const store = storeOf(sagas, note, record, middleware);
      middleware.run(sagas[`watch${program}`]);
      return store;
    }, actions);
    const played = await play((record, note) => {
      const own = Object.values(triggers).filter(({ id }) => id === converted[program].triggerId);
      return storeOf(
        triggers,
        note,
        record,
        triggers.bindRedux().connect({ triggers: own, onError() {} }).middleware,
      );
    }, actions);
    const [after, before] = [played, original].map((journal) =>
      withinInstants(journal, JSON.stringify(samples[program]).includes('"fork"')),
    );
    expect(after, `program ${program}`).toEqual(before);
  }
}, 240_000);
