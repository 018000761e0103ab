import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { createTrigger } from '@triggery/core';
import { explore, type World } from '@triggery/testing';
import { formatRoughly, section, table, type Report } from '../harness/report.ts';
import { median } from '../harness/statistics.ts';
import type { Options } from '../options.ts';
import { races } from '../races/all.ts';
import { MOST_TRIES, triesToFail, type Modelling } from '../races/fast-check-world.ts';
import { firing, type Race } from '../races/race.ts';

const TARGET_RATE = 2000;
const LONG_SEARCH = 100_000;
const SEEDS = Array.from({ length: 11 }, (_, index) => index + 1);

/** Each edit is saved at once, so every call overlaps every other. */
function savingEdits(count: number): (world: World) => Promise<void> {
  return (world) => {
    const put = world.remote('PUT', (_text: number) => {});
    createTrigger<{ events: { edited: number } }>()(
      {
        id: 'save',
        events: ['edited'],
        concurrency: 'take-every',
        handler: ({ event }) => put(event.payload),
      },
      world.runtime,
    );
    world.actor('user', firing(world, 'edited', ...Array(count).keys()));
    return world.run();
  };
}

async function ordersPerSecond(): Promise<number> {
  const rates: number[] = [];
  for (let search = 0; search < 9; search++) {
    const start = performance.now();
    const { orders } = await explore({}, savingEdits(3));
    rates.push((1000 * orders) / (performance.now() - start));
  }
  return median(rates);
}

/** The heap in MB after a collection, at each tenth of a long search. */
async function heapDuringLongSearch(): Promise<number[]> {
  setFlagsFromString('--expose-gc');
  const collect = runInNewContext('gc') as () => void;
  const scenario = savingEdits(5);
  const heap: number[] = [];
  let orders = 0;
  await explore({ maxOrders: LONG_SEARCH }, (world) => {
    if (++orders % (LONG_SEARCH / 10) === 0) {
      collect();
      heap.push(process.memoryUsage().heapUsed / 1e6);
    }
    return scenario(world);
  });
  return heap;
}

async function rowOf(name: string, race: Race): Promise<string[]> {
  const found = await explore({}, (world) => race(world, false)).then(
    () => 'missed',
    (error: Error) => /Order (\d+)/.exec(error.message)![1]!,
  );
  const { orders, complete } = await explore({}, (world) => race(world, true));
  async function sampled(modelling: Modelling): Promise<string> {
    const tries: number[] = [];
    for (const seed of SEEDS) tries.push(await triesToFail(race, false, modelling, seed));
    return median(tries) > MOST_TRIES ? 'missed' : `${median(tries)}`;
  }
  const cleared = complete ? `${orders}` : 'unfinished';
  return [name, found, await sampled('plain'), await sampled('modelled'), cleared];
}

export async function runExplore({ rows }: Options): Promise<Report | undefined> {
  if (!rows.includes('explore')) return;
  const rate = await ordersPerSecond();
  const heap = await heapDuringLongSearch();
  const growth = Math.max(...heap) - heap[0]!;
  const body: string[][] = [];
  for (const [name, race] of Object.entries(races)) body.push(await rowOf(name, race));
  return {
    markdown: section(
      'Finding races',
      table([
        ['Race', 'explore', 'fast-check', 'fast-check, modelled', 'Orders of its mended twin'],
        ...body,
      ]),
      `The heap at each tenth of 100,000 orders, in MB: ${heap.map((each) => each.toFixed(1)).join(', ')}.`,
    ),
    targets: [
      {
        goal: 'explore: 2,000 orders a second',
        measured: formatRoughly(rate, ''),
        met: rate >= TARGET_RATE,
      },
      {
        goal: 'explore: the heap grows by under 5 MB from order 10,000 to order 100,000',
        measured: `${growth.toFixed(1)} MB`,
        met: growth < 5,
      },
    ],
    failures: [],
  };
}
