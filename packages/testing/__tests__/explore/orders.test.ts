import { explore } from '@triggery/testing';
import fc from 'fast-check';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { errorOf, firing, logsOf, on } from './support.ts';

afterEach(() => void vi.useRealTimers());

const factorial = (n) => (n ? n * factorial(n - 1) : 1);

describe('the orders that are visited', () => {
  test('are one, if nothing can move', async () => {
    expect(await explore({}, ({ run }) => run())).toEqual({ orders: 1, complete: true });
  });

  test('are each interleaving of actors and calls, exactly once', async () => {
    const lengths = fc.array(fc.integer({ min: 0, max: 2 }), { maxLength: 3 });
    const property = fc.asyncProperty(lengths, fc.nat(1), async (stepCounts, calls) => {
      const logs = await logsOf(
        async ({ actor, remote, run }, log) => {
          stepCounts.forEach((length, name) =>
            actor(
              'user',
              Array.from({ length }, (_, step) => () => log(`${name}.${step}`)),
            ),
          );
          if (calls) void remote('GET', () => log('arrives'))().then(() => log('answers'));
          await run();
        },
        { maxOrders: 5000 },
      );
      const chains = [...stepCounts, 2 * calls];
      const moves = chains.reduce((sum, length) => sum + length);
      const expected = chains.reduce(
        (count, length) => count / factorial(length),
        factorial(moves),
      );
      expect([logs.length, new Set(logs).size]).toEqual([expected, expected]);
    });
    await fc.assert(property, { seed: 1, numRuns: 25 });
  });

  test('start with the oldest move first and timers last, then have one departure, then two', async () => {
    const logs = await logsOf(async (world, log) => {
      on(world, ({ sleep }) => sleep(5).then(() => log('timer')));
      world.runtime.fire('go');
      world.actor('a', [() => log('a')]);
      world.actor('b', [() => log('b')]);
      await world.run();
    });
    expect(logs).toEqual([
      'a b timer',
      'b a timer',
      'timer a b',
      'a timer b',
      'b timer a',
      'timer b a',
    ]);
  });

  test('are 12 for three edits under queue-latest', async () => {
    const { orders } = await explore({}, async (world) => {
      on(
        world,
        world.remote('PUT', () => {}),
        { concurrency: 'queue-latest' },
      );
      world.actor('user', firing(world, 'go', 'a', 'b', 'c'));
      await world.run();
    });
    expect(orders).toBe(12);
  });

  test('include both failures of a call that may fail', async () => {
    const logs = await logsOf(async ({ remote, run }, log) => {
      const call = remote('PUT', () => log('stored'), { mayFail: true });
      call().then(
        () => log('ok'),
        (error) => log(error.name),
      );
      await run();
    });
    expect(logs).toEqual(['stored ok', 'TypeError', 'stored TypeError']);
  });

  test.each([
    ['an argument', (signal) => [1, signal]],
    ['an option', (signal) => ['/url', { signal }]],
    ['a request', (signal) => [new Request('https://example.com', { signal })]],
  ])('let a call that is aborted through %s arrive, or not', async (_name, argumentsWith) => {
    const logs = await logsOf(async ({ remote, actor, run }, log) => {
      const controller = new AbortController();
      const call = remote('PUT', () => log('stored'));
      call(...argumentsWith(controller.signal)).then(() => log('ok'), log);
      actor('user', [() => controller.abort('aborted')]);
      await run();
    });
    expect(logs.sort()).toEqual(['aborted', 'aborted stored', 'stored aborted', 'stored ok']);
  });

  test('do not include a call whose signal was aborted before', async () => {
    const logs = await logsOf(async ({ remote, run }, log) => {
      remote('PUT', () => log('stored'))(AbortSignal.abort('aborted')).catch(log);
      await run();
    });
    expect(logs).toEqual(['aborted']);
  });

  test.each([
    [undefined, 3],
    [100, 3],
    [99, 1],
  ])('with a latency of %s ms beside a timer of 100 ms are %i', async (latency, count) => {
    const logs = await logsOf(async (world) => {
      const call = world.remote('GET', () => {}, { latency });
      on(world, ({ sleep }) => Promise.all([call(), sleep(100)]));
      world.runtime.fire('go');
      await world.run();
    });
    expect(logs).toHaveLength(count);
  });

  test.each([
    [499, ['done']],
    [500, ['done', 'timed out']],
  ])('add up two calls in a row of %i ms against a timeout of 1,000', async (latency, endings) => {
    const logs = await logsOf(async (world, log) => {
      const call = world.remote('GET', () => {}, { latency });
      async function handler({ onAbort, signal }) {
        onAbort(() => log('timed out'));
        await call(signal);
        await call(signal);
        log('done');
      }
      on(world, handler, { timeout: 1000 });
      world.runtime.fire('go');
      await world.run();
    });
    expect([...new Set(logs)]).toEqual(endings);
  });

  test.each([
    [449, ['done']],
    [450, ['done', 'timed out']],
  ])('add up two calls of %i ms and the sleeps between them', async (latency, endings) => {
    const logs = await logsOf(async (world, log) => {
      const call = world.remote('GET', () => {}, { latency });
      async function handler({ onAbort, signal, sleep }) {
        onAbort(() => log('timed out'));
        await call(signal);
        await sleep(60);
        await sleep(40);
        await call(signal);
        log('done');
      }
      on(world, handler, { timeout: 1000 });
      world.runtime.fire('go');
      await world.run();
    });
    expect([...new Set(logs)]).toEqual(endings);
  });

  test('let a timer come before a step when an aborted call with a latency never arrives', async () => {
    const logs = await logsOf(async (world, log) => {
      const controller = new AbortController();
      const call = world.remote('PUT', () => log('stored'), { latency: 10 });
      call(controller.signal).catch(() => {});
      controller.abort();
      on(world, ({ sleep }) => sleep(100).then(() => log('timer')));
      world.runtime.fire('go');
      world.actor('user', [() => log('step')]);
      await world.run();
    });
    expect(logs.sort()).toEqual([
      'step stored timer',
      'step timer',
      'stored step timer',
      'stored timer step',
      'timer step',
    ]);
  });

  test('give an answer as it was when the call arrived', async () => {
    const logs = await logsOf(async ({ remote, actor, run }, log) => {
      const table = { rows: [] };
      void remote('GET', () => table)().then(({ rows }) => log(rows.length));
      actor('writer', [() => table.rows.push('row')]);
      await run();
    });
    expect(logs.sort()).toEqual(['0', '0', '1']);
  });

  test('give a remote its arguments as they were when the call was sent', async () => {
    const logs = await logsOf(async ({ remote, actor, run }, log) => {
      const draft = { text: 'sent' };
      void remote('PUT', ({ text }) => log(text))(draft);
      actor('user', [() => (draft.text = 'edited')]);
      await run();
    });
    expect(logs).toEqual(['sent', 'sent', 'sent']);
  });

  test('let a step use real timers in some orders only', async () => {
    const logs = await logsOf(async ({ actor, run }, log) => {
      let isOpen = false;
      const click = async () => isOpen && new Promise((resolve) => setTimeout(resolve));
      actor('a', [click, () => log('a')]);
      actor('b', [() => (isOpen = true), () => log('b')]);
      await run();
    });
    expect(logs).toHaveLength(6);
  });

  test('have an async remote answer only when it has finished', async () => {
    const logs = await logsOf(async ({ remote, run }, log) => {
      const query = remote('query', () => 'row');
      void remote('GET', async () => `${await query()}!`)().then(log);
      await run();
    });
    expect(logs).toEqual(['row!']);
  });

  test('have a pending step hold up its own actor only', async () => {
    const logs = await logsOf(async (world, log) => {
      on(world, ({ sleep }) => sleep(5).then(() => log('done')));
      world.actor('a', [() => world.runtime.fireAsync('go'), () => log('a')]);
      world.actor('b', [() => log('b')]);
      await world.run();
    });
    expect(logs.sort()).toEqual(['b done a', 'b done a', 'done a b', 'done b a']);
  });

  test('are the same under fake timers, and no global is touched', async () => {
    vi.useFakeTimers();
    const before = { ...globalThis };
    const logs = await logsOf(async ({ actor, run }, log) => {
      for (const name of 'ab') actor(name, [async () => log(name)]);
      await run();
      expect([setTimeout, fetch]).toEqual([before.setTimeout, before.fetch]);
    });
    expect(logs).toEqual(['a b', 'b a']);
    expect(vi.getTimerCount()).toBe(0);
  });
});

describe('run', () => {
  test('stops a flow that polls after the given time, and can go on from there', async () => {
    const logs = await logsOf(async (world, log) => {
      on(world, async ({ sleep, meta }) => {
        for (let poll = 1; ; poll++) await sleep(100).then(() => log(poll + meta.scheduledAt));
      });
      world.runtime.fire('go');
      await world.run({ for: 250 });
      log('|');
      await world.run({ for: 50 });
    });
    expect(logs).toEqual(['1 2 | 3']);
  });

  test('runs the checks after each move, and `around` around each', async () => {
    const log = [];
    async function around(move) {
      log.push('(');
      await move();
      log.push(')');
    }
    await explore({ around }, async ({ actor, always, run }) => {
      actor('user', [() => log.push(1), () => log.push(2)]);
      always(() => void log.push('check'));
      await run();
    });
    expect(log.join(' ')).toBe('( 1 ) check ( 2 ) check');
  });

  test('gives each order a fresh runtime with the options, and disposes it', async () => {
    const [runtimes, signals, fires] = [new Set(), [], []];
    const middleware = [{ name: 'spy', onFire: ({ eventName }) => void fires.push(eventName) }];
    await explore({ middleware, allowStuck: true }, async (world) => {
      runtimes.add(world.runtime.id);
      on(world, ({ signal, waitFor }) => signals.push(signal) && waitFor('never'));
      world.actor('a', firing(world, 'go'));
      world.actor('b', [() => {}]);
      await world.run();
    });
    expect([runtimes.size, fires]).toEqual([2, ['go', 'go']]);
    expect(signals.map(({ reason }) => reason.message)).toEqual(Array(2).fill('runtime-disposed'));
  });

  test('warns if nothing listens to the events', async () => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    await explore({}, (world) => (world.actor('user', firing(world, 'go', 1, 2)), world.run()));
    expect(warn.mock.calls).toEqual([[expect.stringContaining('nothing listened to "go"')]]);
    warn.mockRestore();
  });

  test('gives a development warning once, not once for each order', async () => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    await explore({}, async (world) => {
      const call = world.remote('GET', () => {});
      const flow = on(world, ({ actions }) => call().then(() => actions.show()));
      world.runtime.mockAction(flow, 'show', () => {});
      world.actor('user', firing(world, 'go', 1, 2));
      await world.run();
    });
    expect(warn).toHaveBeenCalledOnce();
    warn.mockRestore();
  });
});

describe('past maxOrders', () => {
  /** Two actors of eight steps have 12,870 orders. */
  const twoActors =
    (check) =>
    async ({ actor, run }) => {
      let order = '';
      for (const name of 'ab')
        actor(
          name,
          Array(8).fill(() => (order += name)),
        );
      await run();
      check(order);
    };

  test('it stops, having tried the same orders each time', async () => {
    const tried = [[], []];
    for (const orders of tried) {
      const result = await explore(
        { maxOrders: 40 },
        twoActors((order) => orders.push(order)),
      );
      expect(result).toEqual({ orders: 40, complete: false });
    }
    expect(tried[0]).toHaveLength(40);
    expect(tried[1]).toEqual(tried[0]);
  });

  test.each([
    [6, true],
    [5, false],
  ])('a budget of %i for 6 orders gives complete: %s', async (maxOrders, complete) => {
    const result = await explore({ maxOrders }, ({ actor, run }) => {
      for (const name of 'abc') actor(name, [() => {}]);
      return run();
    });
    expect(result).toEqual({ orders: maxOrders, complete });
  });

  test('random orders find a deep fault, whose needless departures are dropped', async () => {
    const scenario = twoActors((order) => expect(order).not.toMatch(/^bbbb/));
    const { message } = await errorOf({ maxOrders: 200 }, scenario);
    expect(Number(/Order (\d+)/.exec(message)[1])).toBeGreaterThan(150);
    expect(message).toContain("replay: '1.1.1.1'");
  });
});
