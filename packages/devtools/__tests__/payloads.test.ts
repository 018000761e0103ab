// @vitest-environment happy-dom
import { createRuntime } from '@triggery/core';
import { expect, test, vi } from 'vitest';
import { openPanel } from './open-panel.ts';

async function shown(payload): Promise<string> {
  const panel = openPanel();
  panel.add('sent');
  panel.runtime.fire('sent', payload);
  await panel.pass();
  await panel.click('sent');
  return panel.text('.payload');
}

const cyclic = { name: 'loop' };
cyclic.self = cyclic;
const shared = [1];
const revoked = Proxy.revocable({}, {});
revoked.revoke();

test.each([
  ['a cycle', cyclic, '{ name: "loop", self: [circular] }'],
  ['one object twice', [shared, shared], '[[1], [1]]'],
  ['an element', Object.assign(document.createElement('p'), { id: 'a' }), '<p id="a">'],
  ['a text node', document.createTextNode('a'), '[#text]'],
  ['a BigInt', { big: 2n ** 64n }, '{ big: 18446744073709551616n }'],
  ['a revoked proxy', [revoked.proxy], '[[unreadable]]'],
  ['collections', new Map([['a', new Set([null])]]), 'Map { "a" => Set { null } }'],
  ['dates', [new Date(0), new Date(NaN)], '[1970-01-01T00:00:00.000Z, Invalid Date]'],
  ['functions', [function save() {}, () => {}], '[[function save], [function anonymous]]'],
  ['bytes', new Uint8Array(9), '[Uint8Array of 9 bytes]'],
  ['odd keys', { 'a b': Object.create(null), c: Symbol('d') }, '{ "a b": {}, c: Symbol(d) }'],
  ['deep nesting', [[[[[[[[1]]]]]]]], '[[[[[[[… 1 more]]]]]]]'],
])('shows %s', async (_name, payload, text) => {
  expect(await shown(payload)).toBe(text);
});

test('a getter is not called', async () => {
  const get = vi.fn(() => {
    throw new Error('do not touch');
  });
  const payload = Object.defineProperty({}, 'secret', { get, enumerable: true });

  expect(await shown(payload)).toBe('{ secret: [getter] }');
  expect(get).not.toHaveBeenCalled();
});

test('a 10 MB string is cut, with its length', async () => {
  expect(await shown('x'.repeat(10_000_000))).toBe(
    `"${'x'.repeat(1000)}… (9,999,000 more characters)"`,
  );
});

test('a wide and deep payload makes a short text', async () => {
  let payload = Array(1000).fill('x'.repeat(1000));
  for (let level = 0; level < 5; level++) payload = Array(1000).fill(payload);
  expect((await shown(payload)).length).toBeLessThan(3000);
});

test('a payload is not read while it is fired, and not kept afterwards', async () => {
  const panel = openPanel(createRuntime({ inspectorBufferSize: 1 }));
  panel.add('sent');
  const ownKeys = vi.fn(() => []);
  const payload = new WeakRef(new Proxy({}, { ownKeys }));
  panel.runtime.fireSync('sent', payload.deref());
  expect(ownKeys).not.toHaveBeenCalled();

  panel.runtime.fire('sent');
  await panel.pass();
  gc();
  expect(payload.deref()).toBeUndefined();
  expect(panel.text('.tally')).toBe('2 runs');
});

test('markup in a name or payload stays text in every view', async () => {
  const markup = '<img src=x onerror=alert(1)>';
  const panel = openPanel();
  panel.add(markup, { required: [markup] });
  panel.runtime.fire(markup, markup);
  await panel.pass();

  for (const step of [markup, 'Graph', 'Why not?']) {
    await panel.click(step);
    expect(panel.text('.view')).toContain(markup);
    expect(panel.root.querySelector('img')).toBeNull();
  }
});
