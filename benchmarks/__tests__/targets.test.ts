import { expect, it } from 'vitest';
import { median } from '../src/harness/statistics.ts';
import { parseOptions } from '../src/options.ts';
import { targetAgainst } from '../src/suites/comparison.ts';

it('judges RxJS on the geometric mean', () => {
  expect(targetAgainst('rxjs', [0.5, 8, 0.5, 8, 2, 2])).toMatchObject({
    measured: '2×',
    met: true,
  });
  expect(targetAgainst('rxjs', [0.1, 5, 1, 1, 1, 1]).met).toBe(false);
});

it('judges other peers on the worst row', () => {
  expect(targetAgainst('xstate', [3, 9, 9, 9, 9, 9]).met).toBe(true);
  expect(targetAgainst('xstate', [2.9, 9, 9, 9, 9, 9]).met).toBe(false);
});

it.each(['rxjs', 'xstate'])('misses the target against %s if a cell failed', (peer) => {
  expect(targetAgainst(peer, [NaN, 9, 9, 9, 9, 9])).toMatchObject({
    measured: 'failed',
    met: false,
  });
});

it('says when a target was judged on some rows only', () => {
  expect(targetAgainst('rxjs', [2]).goal).toContain('only 1 of 6 rows');
});

it('takes the median of odd and even numbers of samples', () => {
  expect([median([10, 2, 9]), median([10, 2, 8, 4])]).toEqual([9, 6]);
});

it('picks rows by name, and lists the names for a misspelt one', () => {
  expect(parseOptions(['--row', 'queue,single', '--row', 'keys']).rows).toEqual([
    'single',
    'queue',
    'keys',
  ]);
  expect(() => parseOptions(['--row', 'qeue'])).toThrow(/Unknown row "qeue".*queue/);
});
