import { createTrigger, retry } from '@triggery/core';
import { all, listen, until } from '@triggery/core/flow';
import { explore } from '@triggery/testing';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { errorOf, firing, on } from './support.ts';

afterEach(() => void vi.unstubAllGlobals());

const save = createTrigger({
  id: 'save',
  events: ['edited'],
  handler: ({ event, signal }) => fetch('/note', { method: 'PUT', body: event.payload, signal }),
});

async function lastEditIsStored(world) {
  let stored;
  vi.stubGlobal(
    'fetch',
    world.remote('PUT', (_url, { body }) => ((stored = body), new Response())),
  );
  world.actor('user', firing(world, 'edited', 'a', 'b', 'c'));
  await world.run();
  if (stored !== 'c') throw new RangeError(`expected '${stored}' to be 'c'`);
}

describe("a failure's message", () => {
  test('blames the call that was overtaken at its remote, and says when a run did nothing', async () => {
    const { message } = await errorOf({}, async (world) => {
      const stored = [];
      const put = world.remote('PUT', (text) => void stored.push(text));
      const log = world.remote('log', () => {});
      on(world, () => {});
      const steps = [() => void log(), () => void put('a'), () => void put('b')];
      world.actor('user', [...firing(world, 'go'), () => steps.forEach((step) => step())]);
      await world.run();
      expect(stored).toEqual(['a', 'b']);
    });
    expect(message).toMatch(/PUT #2 "b" overtakes the arrival of PUT #1 "a"/);
    expect(message).toContain('flow starts, ends');
  });

  test('tells the story of the order, and keeps the error as its cause', async () => {
    const error = await errorOf({ triggers: [save] }, lastEditIsStored);
    expect(error.cause).toBeInstanceOf(RangeError);
    expect(error.message).toMatchInlineSnapshot(`
      "[triggery] Order 12 of the search fails: expected 'b' to be 'c'

        1. user: step 1         fires edited "a"
                                save starts, sends PUT #1 "a"
        2. PUT #1 "a" arrives
        3. user: step 2         fires edited "b"
                                save (from 1) is superseded
                                save starts, sends PUT #2 "b"
                                PUT #1 is aborted, but has arrived already
        4. user: step 3         fires edited "c"
                                save (from 3) is superseded
                                save starts, sends PUT #3 "c"
                                PUT #2 is aborted, but is still on its way
        5. PUT #3 "c" arrives
        6. PUT #2 "b" arrives   its run was superseded at 4
        7. PUT #3 "c" answers   save (from 4) ends

      What is out of turn in this order:
        At 4, step 3 of user overtakes the arrival of PUT #2 "b".
        At 5, the arrival of PUT #3 "c" overtakes the arrival of PUT #2 "b".

      A call takes effect when it arrives, and its caller goes on when it answers.
      Aborting a call ends the wait for it, but does not stop it from arriving.

      Replay it with { replay: '0.0.0.1.1' }."
    `);
  });

  test('names queues, skips, keys, dropped actions and what tells calls apart', async () => {
    const { message } = await errorOf({}, async (world) => {
      const get = world.remote('fetch', () => new Response(null, { status: 401 }));
      const handler = async ({ event, actions }) => {
        const { status } = await get('/me', { headers: { token: event.payload } });
        actions.show({ status });
      };
      const flow = on(world, handler, { key: () => 'me', debounce: 10, cancelOn: ['stop'] });
      world.runtime.mockAction(flow, 'show', () => {});
      vi.spyOn(console, 'warn').mockImplementationOnce(() => {});
      world.actor('user', firing(world, 'go', 'x', 'y'));
      await world.run();
      world.runtime.fire('go', 'z');
      flow.flush();
      world.actor('admin', firing(world, 'stop'));
      await world.run();
      throw new Error('the end');
    });
    expect(message).toMatchInlineSnapshot(`
      "[triggery] Order 1 of the search fails: the end

        1. user: step 1                        fires go "x"
                                               flow keeps go for later
        2. user: step 2                        fires go "y"
                                               flow skips go: a newer one takes its place
                                               flow keeps go for later
        3. timer at 10 ms                      flow[me] starts on go "y", sends fetch #1 /me {token: "y"}
        4. fetch #1 /me {token: "y"} arrives
        5. fetch #1 /me {token: "y"} answers   with status 401
                                               flow[me] (from 3) calls show {status: 401}, ends
           (the scenario)                      fires go "z"
                                               flow[me] starts, sends fetch #2 /me {token: "z"}
        6. fetch #2 /me {token: "z"} arrives
        7. admin: step 1                       fires stop
                                               flow[me] (from the scenario) is cancelled
        8. fetch #2 /me {token: "z"} answers   with status 401
                                               its run was cancelled at 7
                                               flow[me] (from the scenario) calls show {status: 401} in vain, as it is over

      In this order everything happens in its turn.

      A call takes effect when it arrives, and its caller goes on when it answers.

      Replay it with { replay: '0' }."
    `);
  });

  test('stays short for huge, cyclic and hostile payloads, and for long orders', async () => {
    const cyclic = { list: Array(1e5).fill('x'.repeat(1e4)) };
    cyclic.self = cyclic;
    const getter = vi.fn();
    const withGetter = Object.defineProperty({}, 'secret', { get: getter, enumerable: true });
    const { proxy, revoke } = Proxy.revocable({}, {});
    revoke();
    const { message } = await errorOf({}, async (world) => {
      world.runtime.on('go', () => {});
      const payloads = [cyclic, withGetter, proxy, 'a\nb', 10n, Symbol('s'), ...Array(500).keys()];
      world.actor('user', firing(world, 'go', ...payloads));
      await world.run();
      throw 'a string';
    });
    expect(message).toContain('fails: a string');
    expect(message).toContain('456 more moves');
    expect(message.length).toBeLessThan(4000);
    expect(getter).not.toHaveBeenCalled();
  });
});

describe('an order fails', () => {
  const boom = new Error('boom');
  const raise = () => {
    throw boom;
  };

  test.each([
    ['step 1 of user threw', (world) => world.actor('user', [raise])],
    ['step 1 of user threw', (world) => world.actor('user', [async () => raise()])],
    [
      'the remote threw as GET #1 arrived',
      (world) =>
        world
          .remote('GET', raise)()
          .catch(() => {}),
    ],
    ['a check fails after move 1', (world) => (world.actor('a', [() => {}]), world.always(raise))],
    [
      'an error from "flow" reached onError',
      (world) => (on(world, raise), world.runtime.fire('go')),
    ],
  ])('as "%s", even if the scenario catches that', async (culprit, setUp) => {
    const error = await errorOf({}, async (world) => {
      void setUp(world);
      await world.run().catch(() => {});
    });
    expect(error.message).toContain(`Order 1 of the search fails: ${culprit}: boom`);
    expect(error.cause).toBe(boom);
  });

  test('if a check returns false', async () => {
    const { message } = await errorOf({}, ({ actor, always, run }) => {
      actor('user', [() => {}]);
      always(async () => false);
      return run();
    });
    expect(message).toContain('it returned false');
  });

  test('on a timeout that the search did not cause', async () => {
    const { message } = await errorOf({}, (world) => {
      on(world, ({ waitFor }) => waitFor('never', { timeout: 5 }));
      world.runtime.fire('go');
      return world.run();
    });
    expect(message).toContain('no "never" came within 5 ms');
  });

  test.each([
    ['the event "paid"', ({ waitFor }) => waitFor('paid')],
    [
      'the event "a" or the event "b"',
      (ctx) => all(ctx, [(task) => listen(task, ['a', 'b']).take(task)]),
    ],
    ['the test given to until', (ctx) => until(ctx, () => false)],
    ['the answer of the action "ask"', ({ call }) => call('ask')],
    ['a promise that no move settles', () => new Promise(() => {})],
  ])('as stuck, on %s, unless that is allowed', async (what, handler) => {
    function scenario(world) {
      world.runtime.mockAction(on(world, handler), 'ask', () => new Promise(() => {}));
      world.actor('user', firing(world, 'go'));
      return world.run();
    }
    const { message } = await errorOf({}, scenario);
    expect(message).toContain(`flow is stuck. No move is left, and it waits for ${what}`);
    for (const allowStuck of [true, ['flow']]) {
      expect(await explore({ allowStuck }, scenario)).toEqual({ orders: 1, complete: true });
    }
    expect((await errorOf({ allowStuck: ['other'] }, scenario)).message).toContain(
      'allowStuck: ["flow"]',
    );
  });

  test('on a timeout that was set after a timer had overtaken a move', async () => {
    const { message } = await errorOf({}, (world) => {
      let isReady = false;
      on(world, async ({ sleep, waitFor }) => {
        await sleep(10);
        if (!isReady) await waitFor('misspelt', { timeout: 5000 });
      });
      world.runtime.fire('go');
      world.actor('user', [() => (isReady = true)]);
      return world.run();
    });
    expect(message).toContain('no "misspelt" came within 5000 ms');
  });

  test('as stuck, on a remote whose function never returns', async () => {
    const { message } = await errorOf({}, ({ remote, run }) => {
      void remote('GET', () => new Promise(() => {}))();
      return run();
    });
    expect(message).toContain('the function of GET #1 is stuck');
  });

  test('as stuck, on a step that never finishes', async () => {
    const { message } = await errorOf({}, ({ actor, run }) => {
      actor('user', [() => new Promise(() => {}), () => {}]);
      return run();
    });
    expect(message).toContain('"user: step 1" is stuck');
  });
});

describe('the failures and timeouts that the search causes', () => {
  function scenario(world) {
    const call = world.remote('GET', () => {}, { mayFail: true });
    const wrapped = () => call().catch((cause) => Promise.reject(new Error('wrapped', { cause })));
    on(world, (context) => retry(context, wrapped, { times: 2 }), { timeout: 1000 });
    world.actor('user', firing(world, 'go'));
    return world.run();
  }

  test('fail no order', async () => {
    expect(await explore({}, scenario)).toMatchObject({ complete: true });
  });

  test.each([
    ['as the cause of another error', (cause) => new Error('no reply', { cause })],
    ['as a plain copy', ({ name, message }) => ({ name, message })],
  ])('fail no order when they are thrown %s', async (_name, rethrown) => {
    const result = await explore({}, (world) => {
      const call = world.remote('GET', () => world.runtime.fire('reply'), { mayFail: true });
      on(world, ({ waitFor }) =>
        Promise.all([waitFor('reply', { timeout: 100 }), call()]).catch((error) =>
          Promise.reject(rethrown(error)),
        ),
      );
      world.runtime.fire('go');
      return world.run();
    });
    expect(result.complete).toBe(true);
  });

  test('go to a given onError, which fails an order by throwing', async () => {
    const names = new Set();
    await explore({ onError: (error) => names.add(error.name) }, scenario);
    expect([...names].sort()).toEqual(['Error', 'TimeoutError']);

    const onError = (error) => expect(error.name).toBe('Error');
    expect((await errorOf({ onError }, scenario)).message).toContain('onError threw: ');
  });
});

describe('replay', () => {
  test('runs its order alone', async () => {
    const scenario = vi.fn(lastEditIsStored);
    const { message } = await errorOf({ triggers: [save], replay: '0.0.0.1.1' }, scenario);
    expect(message).toContain("The replayed order fails: expected 'b' to be 'c'");
    expect(scenario).toHaveBeenCalledOnce();
    const passing = await explore({ triggers: [save], replay: '0' }, scenario);
    expect(passing).toEqual({ orders: 1, complete: false });
  });

  test.each([
    ['', 'must be a string'],
    ['0.x', 'must be a string'],
    ['0..1', 'must be a string'],
    [0.1, 'must be a string'],
    ['0.7', 'wants option 8 at move 2, which has 2'],
    ['0.0.0.0.0.0.0.0.0.0.0.1', 'it has 12 moves, and the order ends after'],
  ])('refuses %j', async (replay, problem) => {
    const { message } = await errorOf({ triggers: [save], replay }, lastEditIsStored);
    expect(message).toContain(problem);
  });
});
