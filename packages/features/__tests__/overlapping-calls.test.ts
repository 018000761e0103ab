import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createTrigger } from '@triggery/core';
import {
  createApp,
  defineCommand,
  defineFeature,
  defineRegistry,
  defineService,
} from '@triggery/features';
import { fakeScheduler } from '@triggery/testing';
import { createLogger, tick } from './support.ts';

const Items = defineRegistry('items');
const HOOKS = ['load', 'validate', 'setup', 'ready', 'dispose'];
const CALLS = ['start', 'start', 'stop', 'enable', 'disable', 'load', 'add', 'fire'];

const shapes = fc.array(
  fc.record({
    needs: fc.array(fc.nat(), { maxLength: 3 }),
    isLazy: fc.boolean(),
    optional: fc.boolean(),
    /** These wait until a `release` step lets them go on. */
    slow: fc.subarray(HOOKS),
    fails: fc.option(fc.constantFrom(...HOOKS), { freq: 2 }),
    failures: fc.integer({ min: 1, max: 2 }),
  }),
  { minLength: 1, maxLength: 6 },
);

const steps = fc.array(
  fc.record({
    call: fc.constantFrom(...CALLS, 'release', 'release', 'release', 'release'),
    target: fc.nat(),
    microtasks: fc.constantFrom(0, 1, 3, 8, 15, 60, 60),
  }),
  { maxLength: 40, size: 'max' },
);

/** An app whose features use every kind of part, and note each promise that is broken. */
function createWorld(shapes) {
  const { runtime, pending } = fakeScheduler();
  const world = { pending, violations: [], waiting: [], setups: [], heard: 0, failing: true };
  const live = new Map();
  const isOn = (id) => !!runtime.getTrigger(id);
  const demand = (holds, problem) => holds || world.violations.push(problem);
  const outsider = createTrigger({ id: 'outsider', events: ['ping'], handler: probe }, runtime);
  function probe({ conditions, actions }) {
    world.ports = [...Object.keys(conditions), ...Object.keys(actions)];
  }

  world.members = shapes.map(({ needs, isLazy, optional, slow, fails, failures }, index) => {
    const id = `f${index}`;
    const dependsOn = index ? needs.map((need) => `f${need % index}`) : [];
    async function pass(hook) {
      if (slow.includes(hook)) await new Promise((resume) => world.waiting.push(resume));
      if (world.failing && hook === fails && failures-- > 0) throw new Error('planned');
    }
    const handler = ({ sleep }) => sleep(1_000);
    const trigger = createTrigger({ id, events: ['ping'], handler });
    const make = () =>
      defineFeature({
        id,
        dependsOn,
        optional,
        triggers: [trigger],
        config: { '~standard': { validate: () => pass('validate').then(() => ({ value: {} })) } },
        async setup(context) {
          const setup = { undone: 0, succeeded: 0, disposed: 0, readied: 0 };
          world.setups.push(setup);
          demand(!live.has(id), `${id} is set up twice at once`);
          demand(dependsOn.every(isOn), `${id} is set up before its dependencies`);
          live.set(id, setup);
          context.onDispose(() => {
            setup.undone++;
            live.delete(id);
            demand(dependsOn.every(isOn), `${id} is undone after its dependencies`);
          });
          context.provide(defineService(id), id);
          context.condition(outsider, id, () => true);
          await pass('setup');
          context.action(outsider, id, () => {});
          context.add(Items, id, id);
          context.on('ping', () => world.heard++);
          context.handle(defineCommand(id), () => new Promise(() => {}), { timeout: 1_000 });
          context.run(defineCommand(id)).catch(() => {});
          setup.succeeded++;
        },
        ready: () => (live.get(id).readied++, pass('ready')),
        dispose: () => (live.get(id).disposed++, pass('dispose')),
      });
    return { id, dependsOn, isLazy, make, load: () => pass('load').then(make) };
  });

  const lazyOnes = world.members.filter(({ isLazy }) => isLazy);
  world.app = createApp({
    features: world.members.flatMap(({ isLazy, make }) => (isLazy ? [] : make())).reverse(),
    lazy: Object.fromEntries(lazyOnes.map(({ id, load }) => [id, { load, on: [`open-${id}`] }])),
    logger: createLogger(),
    runtime,
  });
  world.inspect = () => {
    for (const { id, state, dependsOn } of world.app.describe().features) {
      demand(!isOn(id) || dependsOn.every(isOn), `${id} is on without its dependencies`);
      demand(state !== 'on' || isOn(id), `${id} is on without its trigger`);
      demand(
        !isOn(id) || ['on', 'stopping'].includes(state),
        `${id} has its trigger while ${state}`,
      );
    }
  };
  world.live = live;
  return world;
}

/** Lets all slow hooks go on until nothing moves. A call that is still open then is stuck. */
async function settle(world, ...calls) {
  let settled = false;
  const outcomes = Promise.allSettled(calls).finally(() => (settled = true));
  await tick();
  while (world.waiting.length) {
    for (const resume of world.waiting.splice(0)) resume();
    await tick();
  }
  expect(settled).toBe(true);
  const reasons = (await outcomes).flatMap(({ reason }) => reason?.message ?? []);
  expect(reasons.filter((reason) => !/planned|Call start/.test(reason))).toEqual([]);
}

async function play(world, steps) {
  const { app, members, waiting } = world;
  const calls = [];
  for (const { call, target, microtasks } of steps) {
    const { id, make } = members[target % members.length];
    if (call === 'release') waiting.splice(target % (waiting.length || 1), 1)[0]?.();
    else if (call === 'fire') ['ping', `open-${id}`].forEach((name) => app.runtime.fire(name));
    else calls.push(app[call](call === 'add' ? make() : id));
    calls.at(-1)?.catch(() => {});
    for (let turn = 0; turn < microtasks; turn++) await world.inspect();
  }
  return calls;
}

async function expectNothingLeft(world) {
  const { app, members } = world;
  expect(world.violations).toEqual([]);
  for (const { undone, succeeded, disposed } of world.setups) {
    expect({ undone, disposed }).toEqual({ undone: 1, disposed: succeeded });
  }
  expect(app.runtime.graph().triggers.map(({ id }) => id)).toEqual(['outsider']);
  expect(members.flatMap(({ id }) => app.tryGet(defineService(id)) ?? [])).toEqual([]);
  expect(app.describe().features.flatMap(({ commands }) => commands)).toEqual([]);
  expect(app.list(Items)).toEqual([]);
  expect(world.pending()).toBe(0);
  const before = [world.heard, world.setups.length];
  for (const { id } of members) app.runtime.fire(`open-${id}`);
  await settle(world, app.runtime.fireAsync('ping'));
  expect([world.heard, world.setups.length]).toEqual(before);
  expect(world.ports).toEqual([]);
}

const options = {
  seed: Number(process.env.MODEL_SEED ?? 6),
  numRuns: Number(process.env.MODEL_RUNS ?? 150),
};

test('whatever is in flight, stop leaves nothing and undoes each setup once', () =>
  fc.assert(
    fc.asyncProperty(shapes, steps, async (shapes, steps) => {
      const world = createWorld(shapes);
      const calls = await play(world, steps);
      const stopped = world.app.stop().then(() => expect(world.live.size).toBe(0));
      await settle(world, ...calls, stopped);
      await expectNothingLeft(world);
    }),
    options,
  ));

test('whatever went before, the app comes to rest and every feature can be switched on', () =>
  fc.assert(
    fc.asyncProperty(shapes, steps, async (shapes, steps) => {
      const world = createWorld(shapes);
      const { app, members, live } = world;
      await settle(world, ...(await play(world, steps)));
      for (const { id, state } of app.describe().features) {
        expect(live.has(id) ? ['on'] : ['off', 'failed']).toContain(state);
      }
      for (const { readied } of live.values()) expect(readied).toBe(1);

      world.failing = false;
      await settle(world, app.start(), ...members.map(({ id }) => app.enable(id)));
      expect(live.size).toBe(members.length);
      await settle(world, app.stop());
      await expectNothingLeft(world);
    }),
    options,
  ));
