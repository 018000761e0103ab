import { afterEach, expect, test, vi } from 'vitest';
import { findRunbooks } from '../src/api.ts';
import type { Runbook } from '../src/model.ts';
import { searchRunbooks } from '../src/triggers/search-runbooks.trigger.ts';
import { onFakeClock } from './on-fake-clock.ts';

vi.mock('../src/api.ts');
afterEach(() => vi.restoreAllMocks());

interface Request {
  query: string;
  signal: AbortSignal;
  resolve(runbooks: Runbook[]): void;
  reject(error: unknown): void;
}

function setUp() {
  const { chat, advance, outcomes } = onFakeClock(searchRunbooks);
  const requests: Request[] = [];
  vi.mocked(findRunbooks).mockImplementation(
    (query, signal) =>
      new Promise((resolve, reject) => requests.push({ query, signal, resolve, reject })),
  );
  const showResults = vi.fn();
  const showFailure = vi.fn();
  chat.mockAction(searchRunbooks, 'showResults', showResults);
  chat.mockAction(searchRunbooks, 'showFailure', showFailure);

  async function typeAndPause(query: string) {
    chat.fire('query-changed', query);
    await advance(200);
    return requests.at(-1)!;
  }
  return { chat, advance, outcomes, requests, showResults, showFailure, typeAndPause };
}

test('quick typing makes one request', async () => {
  const { chat, requests, typeAndPause } = setUp();

  chat.fire('query-changed', 'r');
  chat.fire('query-changed', 'ro');
  await typeAndPause('rol');

  expect(requests.map(({ query }) => query)).toEqual(['rol']);
});

test('an old answer that arrives last is not shown', async () => {
  const { advance, outcomes, showResults, typeAndPause } = setUp();
  // This request ignores its signal, so the engine warns that it dropped a stale action.
  vi.spyOn(console, 'warn').mockImplementation(() => {});
  const fresh = [{ title: 'Rotate API keys', summary: '' }];

  const older = await typeAndPause('ro');
  const newer = await typeAndPause('rotate');
  newer.resolve(fresh);
  older.resolve([{ title: 'Roll back a release', summary: '' }]);
  await advance(0);

  expect(showResults.mock.calls).toEqual([[fresh]]);
  expect(outcomes()).toEqual(['superseded-by-latest', 'fired']);
});

test('closing the search aborts its request, which is no failure', async () => {
  const { chat, advance, outcomes, showFailure, typeAndPause } = setUp();
  const { signal, reject } = await typeAndPause('ro');
  signal.addEventListener('abort', () => reject(signal.reason));

  chat.fire('search-closed');
  await advance(0);

  expect(signal.aborted).toBe(true);
  expect(showFailure).not.toHaveBeenCalled();
  expect(outcomes()).toEqual(['cancelled']);
});

test('a failed request is shown and recorded', async () => {
  const { advance, outcomes, showFailure, typeAndPause } = setUp();
  vi.spyOn(console, 'error').mockImplementation(() => {});

  const request = await typeAndPause('ro');
  request.reject(new Error('offline'));
  await advance(0);

  expect(showFailure).toHaveBeenCalledOnce();
  expect(outcomes()).toEqual([expect.stringContaining('offline')]);
});
