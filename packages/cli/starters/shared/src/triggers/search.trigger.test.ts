import { explore, fakeScheduler } from '@triggery/testing';
import type { FindCities } from '../find-cities';
import { PAUSE_MS, search } from './search.trigger';

interface PendingRequest {
  signal: AbortSignal;
  fail(error: Error): void;
}

/** The trigger on a virtual clock, with a server that keeps every request waiting. */
function setUp() {
  const errors: unknown[] = [];
  const { runtime, advance } = fakeScheduler({
    triggers: [search],
    onError: (error) => errors.push(error),
  });

  const requests = new Map<string, PendingRequest>();
  const findCities: FindCities = (query, signal) =>
    new Promise((_answer, fail) => {
      requests.set(query, { signal, fail });
      // As `fetch` does.
      signal.addEventListener('abort', () => fail(new Error('Cancelled')));
    });
  runtime.mockCondition(search, 'findCities', () => findCities);

  const screen = { status: '', cities: [] as string[] };
  runtime.mockAction(search, 'showStatus', (status) => (screen.status = status));
  runtime.mockAction(search, 'showCities', (cities) => (screen.cities = cities));

  async function type(query: string, pause = PAUSE_MS) {
    runtime.fire('query-changed', query);
    await advance(pause);
  }

  return { type, advance, requests, screen, errors };
}

test('asks once, after a pause in typing', async () => {
  const { type, advance, requests } = setUp();
  await type('l', PAUSE_MS - 1);
  await type('li', PAUSE_MS - 1);
  expect(requests.size).toBe(0);

  await advance(1);
  expect([...requests.keys()]).toEqual(['li']);
});

// `explore` runs this once for each order of keystrokes, timers, requests and answers.
test('a slow old answer never replaces a newer one, in any order', () =>
  explore({ triggers: [search] }, async (world) => {
    const findCities: FindCities = world.remote('find', (query) =>
      query === 'l' ? ['Lagos', 'Lima'] : ['Lima'],
    );
    let shown: string[] = [];
    world.runtime.mockCondition(search, 'findCities', () => findCities);
    world.runtime.mockAction(search, 'showCities', (cities) => (shown = cities));
    world.actor('user', [
      () => world.runtime.fire('query-changed', 'l'),
      () => world.runtime.fire('query-changed', 'li'),
    ]);

    await world.run();

    expect(shown).toEqual(['Lima']);
  }));

test('emptying the box cancels the request', async () => {
  const { type, requests, screen } = setUp();
  await type('l');
  await type('');

  expect(requests.get('l')!.signal.aborted).toBe(true);
  expect(screen).toEqual({ status: '', cities: [] });
});

test('a failed request is shown and reported', async () => {
  const { type, advance, requests, screen, errors } = setUp();
  const offline = new Error('Offline');
  await type('l');

  requests.get('l')!.fail(offline);
  await advance(0);

  expect(screen.status).toBe('The search failed.');
  expect(errors).toEqual([offline]);
});
