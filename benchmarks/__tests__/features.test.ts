import { expect, it } from 'vitest';
import { loadCell } from '../src/cells/load.ts';
import { graphNames } from '../src/cells/names.ts';

it.each(graphNames)('%s start and stop with all their parts', async (name) => {
  const workload = await loadCell(`features/${name}/20`);
  await workload.burst();
  await expect(workload.burst()).resolves.toBeUndefined();
});
