import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { setImmediate, setTimeout } from 'node:timers/promises';
import { median } from '../harness/statistics.ts';
import { isPostgres, type JobQueue, type OpenQueue } from './queues.ts';
import { queryValue } from './services.ts';

const SENT_AT_ONCE = 500;
const WARM_UP_JOBS = 1_000;
const IDLE_MS = 25;
const WAVES = 10;

interface Workbench extends Pick<JobQueue, 'close'> {
  /** Stores a backlog while the handlers are held, then times it from their release, in ms. */
  drain(count: number): Promise<number>;
  /** From sending one job until its handler starts, in ms. */
  ping(): Promise<number>;
}

async function openWorkbench(open: OpenQueue, location: string): Promise<Workbench> {
  let sent = 0;
  let hold: Promise<void> | undefined;
  let onEmpty: (time: number) => void;
  let repeats = 0;
  const pending = new Set<number>();
  const queue = await open(location, async (number) => {
    await hold;
    if (!pending.delete(number)) repeats++;
    if (!pending.size) onEmpty(performance.now());
  });

  const emptied = (): Promise<number> => new Promise((resolve) => (onEmpty = resolve));
  async function send(count: number): Promise<void> {
    for (let left = count; left > 0; left -= SENT_AT_ONCE) {
      const numbers = Array.from({ length: Math.min(left, SENT_AT_ONCE) }, () => ++sent);
      numbers.forEach((number) => pending.add(number));
      await queue.send(numbers);
    }
  }

  return {
    async drain(count) {
      let release!: () => void;
      hold = new Promise((resolve) => (release = resolve));
      await send(count);
      const [end, start] = [emptied(), performance.now()];
      release();
      await end;
      // Triggery acknowledges in the background, in order: one more write waits for all of that.
      await setImmediate();
      const lastEnd = emptied();
      await send(1);
      const ms = performance.now() - start;
      await lastEnd;
      return ms;
    },
    async ping() {
      const [end, start] = [emptied(), performance.now()];
      await send(1);
      return (await end) - start;
    },
    async close() {
      await queue.close();
      if (repeats) throw new Error(`${repeats} jobs ran twice.`);
    },
  };
}

/** Jobs per second through a backlog of `size`. */
export async function throughput(open: OpenQueue, location: string, size: number): Promise<number> {
  const bench = await openWorkbench(open, location);
  await bench.drain(WARM_UP_JOBS);
  const ms = await bench.drain(size);
  await bench.close();
  return size / (ms / 1_000);
}

/** The median of `size` times from enqueue to start, in ms. */
export async function latency(open: OpenQueue, location: string, size: number): Promise<number> {
  const bench = await openWorkbench(open, location);
  const times: number[] = [];
  while (times.length < size) {
    await setTimeout(IDLE_MS);
    times.push(await bench.ping());
  }
  await bench.close();
  return median(times);
}

/** Without the write-ahead log, which PostgreSQL bounds by its own settings. */
function diskBytes(location: string): number {
  if (isPostgres(location)) {
    return Number(queryValue(location, 'select pg_database_size(current_database())'));
  }
  return readdirSync(location, { recursive: true, encoding: 'utf8' })
    .filter((path) => !path.includes('pg_wal'))
    .reduce(
      (sum, path) => sum + (statSync(join(location, path), { throwIfNoEntry: false })?.size ?? 0),
      0,
    );
}

export interface Footprint {
  memory: number[];
  disk: number[];
}

/** Resident memory and disk, in bytes, after each tenth of `size` jobs. */
export async function levelling(
  open: OpenQueue,
  location: string,
  size: number,
): Promise<Footprint> {
  const bench = await openWorkbench(open, location);
  const footprint: Footprint = { memory: [], disk: [] };
  for (let wave = 0; wave < WAVES; wave++) {
    await bench.drain(size / WAVES);
    gc!();
    footprint.memory.push(process.memoryUsage.rss());
    footprint.disk.push(diskBytes(location));
  }
  await bench.close();
  return footprint;
}
