import { deepStrictEqual, rejects } from 'node:assert';
import { test } from 'node:test';
import race from './race.cjs';

test('explore finds a race, and clears its mended twin', async () => {
  await rejects(race('take-latest'), /its run was superseded/);
  deepStrictEqual(await race('queue-latest'), { orders: 12, complete: true });
});
