// @vitest-environment happy-dom
import { afterEach, expect, test, vi } from 'vitest';
import { createRetrying } from '../src/features/retry.ts';

afterEach(() => document.head.replaceChildren());

/** A loader whose text is what a bundler leaves. */
function bundled(url: string, load: () => Promise<unknown>) {
  return Object.assign(load, { toString: () => `()=>preload(()=>import(\`${url}\`),[])` });
}

const offline = () => Promise.reject(new Error('offline'));

test.each([
  ['./chess.js', './chess.js?retry='],
  ['/chess.ts?t=1', '/chess.ts?t=1&retry='],
])('asks for %s at a new address when the browser remembers a failure', async (url, fresh) => {
  const importUrl = vi.fn().mockImplementationOnce(offline).mockResolvedValue('chess');
  const load = createRetrying(importUrl)(bundled(url, () => offline()));
  await expect(load()).rejects.toThrow('offline');
  await expect(load()).rejects.toThrow('offline');
  expect([await load(), await load()]).toEqual(['chess', 'chess']);
  expect(importUrl.mock.calls).toEqual([[`${fresh}1`], [`${fresh}2`]]);
});

test('asks again for a style sheet, which fails only the feature that needs it', async () => {
  const retrying = createRetrying(offline);
  const sheet = () => document.querySelector('link');
  const answer = (type: string) => sheet().dispatchEvent(new Event(type));
  const other = retrying(async () => 'help');
  const likeVite = vi.fn().mockResolvedValue('chess');
  likeVite.mockImplementationOnce(async () => {
    document.head.innerHTML = '<link rel="stylesheet">';
    await undefined;
    answer('error');
    throw new Error('Unable to preload CSS');
  });
  const load = retrying(likeVite);
  await expect(load()).rejects.toThrow('preload CSS');

  const failed = sheet();
  const second = load();
  expect(sheet()).not.toBe(failed);
  answer('error');
  await expect(second).rejects.toThrow('Unable to load');

  const unrelated = other();
  answer('error');
  expect(await unrelated).toBe('help');

  const third = load();
  answer('load');
  expect(await third).toBe('chess');
});
