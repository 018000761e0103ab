import { toPlainData } from '@triggery/devtools-bridge/internal';
import fc from 'fast-check';
import { expect, test } from 'vitest';

test('ordinary JSON is unchanged', () => {
  const unchanged = fc.property(fc.jsonValue({ maxDepth: 4 }), (value) => {
    expect(JSON.stringify(toPlainData(value))).toBe(JSON.stringify(value));
  });
  fc.assert(unchanged, { seed: 1 });
});

test('any value becomes one that can be cloned and stringified', () => {
  const anything = fc.anything({
    withBigInt: true,
    withDate: true,
    withMap: true,
    withSet: true,
    withTypedArray: true,
    withNullPrototype: true,
    withSparseArray: true,
  });
  const portable = fc.property(anything, (value) => {
    const plain = toPlainData(value);
    expect(JSON.stringify(structuredClone(plain))).toBe(JSON.stringify(plain));
  });
  fc.assert(portable, { seed: 1 });
});

const revoked = Proxy.revocable({}, {});
revoked.revoke();
const shared = { id: 1 };
const returnsItself = { id: 1, toJSON: (): unknown => returnsItself };

test.each([
  ['a date', new Date(0), '1970-01-01T00:00:00.000Z'],
  ['a map', new Map([['a', 1n]]), [['a', '1n']]],
  ['a set', new Set([1]), [1]],
  ['a pattern', /a/g, '/a/g'],
  ['a symbol', Symbol('s'), 'Symbol(s)'],
  ['NaN', NaN, 'NaN'],
  ['a nameless function', () => {}, '[Function anonymous]'],
  ['bytes', new Uint16Array(4), '[Uint16Array of 8 bytes]'],
  ['the global object', globalThis, '[Window]'],
  ['a revoked proxy', [revoked.proxy], ['[Unreadable]']],
  ['a repeat that is no cycle', [shared, shared], [shared, shared]],
  ['a toJSON that returns its owner', returnsItself, { id: 1, toJSON: '[Function toJSON]' }],
  ['a field named __proto__', JSON.parse('{"__proto__":1}'), JSON.parse('{"__proto__":1}')],
])('%s is shown', (_kind, value, shown) => {
  expect(toPlainData(value)).toEqual(shown);
});

test('an error keeps its message, cause and fields', () => {
  const error = Object.assign(new TypeError('outer', { cause: new Error('inner') }), { code: 7 });
  expect(toPlainData(error)).toMatchObject({
    name: 'TypeError',
    message: 'outer',
    stack: expect.stringContaining('outer'),
    cause: { message: 'inner' },
    code: 7,
  });
});

const endless = (): object => ({ toJSON: endless });
const nest = (depth: number, wrap: (inner: unknown) => unknown) =>
  Array.from({ length: depth }).reduce(wrap, 'leaf');

test.each([
  ['long', new Array(1e9), 'more'],
  ['wide', { ...new Array(50_000).fill(0) }, 'more'],
  ['deep', nest(50_000, (inner) => ({ inner })), '[Too deep]'],
  ['branching', nest(60, (inner) => [inner, inner]), 'more'],
  ['wordy', new Array(1000).fill('x'.repeat(1e6)), 'more'],
  ['endless', endless(), '[Too deep]'],
])('a %s value is cut short, and says so', (_kind, value, note) => {
  const json = JSON.stringify(toPlainData(value));
  expect(json.length).toBeLessThan(70_000);
  expect(json).toContain(note);
});
