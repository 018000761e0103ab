import { describe, expect, test } from 'vitest';
import { errorOf, firing, on } from './support.ts';

const twoSteps = ({ actor }) => ['a', 'b'].forEach((name) => actor(name, [() => {}]));
const realPause = (ms) => new Promise((resolve) => setTimeout(resolve, ms));

test.each([
  ['takes options, and then the scenario', ({ run }) => run(), undefined],
  ['no option "maxOrder". The nearest is "maxOrders"', { maxOrder: 5 }, ({ run }) => run()],
  ['must be an object', [], ({ run }) => run()],
  ['"maxOrders" must be', { maxOrders: 0 }, ({ run }) => run()],
  ['remove "clock"', { clock: {} }, ({ run }) => run()],
  ['"around" must call', { around() {} }, (world) => (twoSteps(world), world.run())],
  ['must call `await world.run()`', {}, twoSteps],
  ['must await world.run()', {}, (world) => (twoSteps(world), void world.run())],
  ['await one world.run()', {}, ({ run }) => Promise.all([run(), run()])],
  ['"a: step 1" was never made', {}, (world) => world.run().then(() => twoSteps(world))],
  ['"for" must be a number', {}, ({ run }) => run({ for: '1s' })],
  ['options of world.run must be an object', {}, ({ run }) => run(100)],
  ['a list of functions', {}, ({ actor, runtime }) => actor('user', [runtime.fire('go')])],
  ['a name, and then a function', {}, ({ remote }) => remote(() => {})],
  ['no option "mayfail"', {}, ({ remote }) => remote('GET', () => {}, { mayfail: true })],
  ['"latency" must be', {}, ({ remote }) => remote('GET', () => {}, { latency: -1 })],
  ['always takes a function', {}, ({ always }) => always(true)],
])('a mistake is refused with: %s', async (problem, options, scenario) => {
  const { message } = await errorOf(options, scenario);
  expect(message).toContain(problem);
  expect(message).not.toContain('Replay it');
});

describe('a scenario that behaves differently on the same moves is refused', () => {
  const kept = { count: 0, edits: [], remote: undefined };

  test.each([
    [
      'with a step that comes and goes',
      (world) => {
        twoSteps(world);
        if (kept.count++ % 2) world.actor('c', [() => {}]);
        return world.run();
      },
    ],
    [
      'with a random delay',
      (world) => {
        on(world, ({ sleep }) => sleep(Math.random()));
        world.runtime.fire('go');
        twoSteps(world);
        return world.run();
      },
    ],
    [
      'with state that only an assertion sees',
      async (world) => {
        twoSteps(world);
        await world.run();
        expect(kept.edits.push('edit')).toBe(1);
      },
    ],
    [
      'with a remote of an earlier order',
      (world) => {
        on(world, (kept.remote ??= world.remote('GET', () => {})));
        world.runtime.fire('go');
        twoSteps(world);
        return world.run();
      },
      /order had ended. Keep no state/,
    ],
    [
      'with a real timer in a handler',
      (world) => {
        on(world, () => realPause(30));
        world.actor('user', firing(world, 'go'));
        return world.run();
      },
    ],
    [
      'with a real timer that fires an event',
      (world) => {
        world.actor('user', [() => void setTimeout(() => world.runtime.fire('go'), 10)]);
        return world.run();
      },
    ],
    [
      'with a step that waits long in real time',
      (world) => {
        world.actor('user', [() => realPause(200), () => {}]);
        return world.run();
      },
    ],
  ])('%s', async (_name, scenario, expected = /behaves differently[^]*real timers/) => {
    expect((await errorOf({}, scenario)).message).toMatch(expected);
  });
});

describe.concurrent('a scenario that never ends is refused', () => {
  const flow = (handler) => (world) => {
    on(world, (context) => handler(context, world));
    world.runtime.fire('go');
    return world.run();
  };

  test.each([
    [
      'world.run({ for: ms })',
      flow(async ({ sleep }) => {
        for (;;) await sleep(100);
      }),
    ],
    [
      'a loop that fires or acts',
      flow(async ({ fire, signal }) => {
        while (!signal.aborted) await fire('tick');
      }),
    ],
    [
      'leave the loop if signal.aborted',
      (world) => {
        const call = world.remote('PUT', () => true);
        on(world, async ({ signal }) => {
          while (!(await call(signal).catch(() => false)));
        });
        world.actor('user', firing(world, 'go', 1, 2));
        return world.run();
      },
    ],
    [
      'a loop of calls that never sleeps',
      ({ remote, run }) => {
        const call = remote('GET', () => {});
        const poll = () => call().then(poll);
        void poll();
        return run({ for: 1000 });
      },
    ],
    ['move only during world.run()', ({ remote }) => remote('GET', () => {})()],
    [
      'a promise that does not settle',
      (world) => {
        twoSteps(world);
        world.always(() => new Promise(() => {}));
        return world.run();
      },
    ],
  ])('with the advice: %s', async (advice, scenario) => {
    const { message } = await errorOf({}, scenario);
    expect(message).toContain('The scenario never ends');
    expect(message).toContain(advice);
    expect(message.length).toBeLessThan(5000);
  });
});
