import { expect, it } from 'vitest';
import { median } from '../src/harness/statistics.ts';
import { parseOptions } from '../src/options.ts';
import { targetAgainst } from '../src/suites/comparison.ts';

it('asks to match RxJS in the worst row', () => {
  expect(targetAgainst('rxjs', [1, 8, 1.5, 8, 2, 2])).toMatchObject({ measured: '1×', met: true });
  expect(targetAgainst('rxjs', [0.9, 5, 5, 5, 5, 5]).met).toBe(false);
});

it('asks three times the other peers in the worst row', () => {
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
