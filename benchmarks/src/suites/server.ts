import { execFile } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { serverNames } from '../cells/names.ts';
import { bundleServerCell } from '../harness/bundle.ts';
import {
  formatFigure,
  formatRatio,
  section,
  table,
  type Report,
  type Target,
} from '../harness/report.ts';
import { median } from '../harness/statistics.ts';
import type { Options } from '../options.ts';
import type { Measure } from '../server/cell.ts';
import type { Footprint } from '../server/jobs.ts';
import { startPostgres, startRedis, type Cluster, type Service } from '../server/services.ts';

type StoreName = 'PostgreSQL' | 'PGlite' | 'Redis';
type Cell = [measure: Measure, subject: string, size: number];

/** Runs cells, each in a new process on an empty store. A failed one gives `undefined` or `NaN`. */
interface Runner {
  once<Result>(store: StoreName, cell: Cell): Promise<Result | undefined>;
  /** Each round visits every cell, so a slow spell of the machine falls on all of them alike. */
  medians<const Cells extends Cell[]>(
    store: StoreName,
    ...cells: Cells
  ): Promise<{ [Index in keyof Cells]: number }>;
}

interface Part {
  rows: string[][];
  targets: Target[];
}

const fullSizes = { backlog: 10_000, pings: 200, requests: 40_000, total: 200_000 };
const quickSizes = { backlog: 2_000, pings: 40, requests: 10_000, total: 20_000 };
const TIMEOUT_MS = 900_000;
const LEVEL_GROWTH = 1.2;

type Sizes = typeof fullSizes;
type Row = (runner: Runner, store: StoreName, sizes: Sizes) => Promise<Part>;

const rate = (value: number): string => formatFigure(value, '/s');

function target(goal: string, ratio: number, met: (ratio: number) => boolean): Target {
  return { goal, measured: formatRatio(ratio), met: met(ratio) };
}

const jobsRow: Row = async (runner, store, { backlog }) => {
  const [ours, bare, byDefault, deep] = await runner.medians(
    store,
    ['throughput', 'triggery', backlog],
    ['throughput', 'pg-boss', backlog],
    ['throughput', 'triggery-default', backlog],
    ['throughput', 'triggery', backlog * 10],
  );
  return {
    rows: [
      [`Jobs, backlog of ${backlog}`, store, rate(ours), `pg-boss ${rate(bare)}`],
      ['The same at the default concurrency', store, rate(byDefault), ''],
      [`Jobs, backlog of ${backlog * 10}`, store, rate(deep), ''],
    ],
    targets: [
      target(`${store}: at least half of pg-boss's jobs`, ours / bare, (ratio) => ratio >= 0.5),
      target(`${store}: within 30% at 10× the backlog`, deep / ours, (ratio) => ratio >= 0.7),
    ],
  };
};

const latencyRow: Row = async (runner, store, { pings }) => {
  const [ours, bare] = await runner.medians(
    store,
    ['latency', 'triggery', pings],
    ['latency', 'pg-boss', pings],
  );
  return {
    rows: [
      [
        'Idle, enqueue to start',
        store,
        formatFigure(ours, ' ms'),
        `pg-boss ${formatFigure(bare, ' ms')}`,
      ],
    ],
    targets: [
      target(`${store}: at most twice pg-boss's latency`, ours / bare, (ratio) => ratio <= 2),
    ],
  };
};

const httpRow: Row = async (runner, store, { requests }) => {
  const [ours, bare] = await runner.medians(
    store,
    ['http', 'triggery', requests],
    ['http', 'hono', requests],
  );
  return {
    rows: [['Requests, by CPU time', store, rate(ours), `Hono ${rate(bare)}`]],
    targets: [
      target(`${store}: at least half of Hono's requests`, ours / bare, (ratio) => ratio >= 0.5),
    ],
  };
};

const levellingRow: Row = async (runner, store, { total }) => {
  const footprint = await runner.once<Footprint>(store, ['levelling', 'triggery', total]);
  const part: Part = { rows: [], targets: [] };
  for (const kind of ['memory', 'disk'] as const) {
    const samples = footprint?.[kind] ?? [NaN, NaN];
    const halves = [samples.slice(0, samples.length / 2), samples.slice(samples.length / 2)];
    const [early, late] = halves.map((half) => Math.max(...half) / 2 ** 20) as [number, number];
    const peaks = `${formatFigure(early, ' MB')}, then ${formatFigure(late, ' MB')}`;
    const goal = `${store}: ${kind} grows at most ${LEVEL_GROWTH}× in the second half of ${total} jobs`;
    part.rows.push([`Peak ${kind} in each half of ${total} jobs`, store, peaks, '']);
    part.targets.push(target(goal, late / early, (ratio) => ratio <= LEVEL_GROWTH));
  }
  return part;
};

const rowsByName: Record<(typeof serverNames)[number], Row> = {
  jobs: jobsRow,
  latency: latencyRow,
  http: httpRow,
  levelling: levellingRow,
};

function createRunner(
  script: string,
  locate: (store: StoreName) => Promise<string>,
  rounds: number,
  failures: string[],
): Runner {
  async function once<Result>(
    store: StoreName,
    [measure, subject, size]: Cell,
  ): Promise<Result | undefined> {
    try {
      const args = ['--expose-gc', script, measure, subject, await locate(store), `${size}`];
      const env = { ...process.env, NODE_ENV: 'production', NODE_OPTIONS: '' };
      const { stdout } = await promisify(execFile)(process.execPath, args, {
        env,
        timeout: TIMEOUT_MS,
      });
      return JSON.parse(stdout.trim().split('\n').at(-1)!) as Result;
    } catch (error) {
      failures.push(
        `server/${measure}/${subject} on ${store}: ${(error as Error).message.slice(0, 2_000)}`,
      );
    }
  }
  return {
    once,
    async medians(store, ...cells) {
      const samples = cells.map((): number[] => []);
      for (let round = 0; round < rounds; round++) {
        for (const [index, cell] of cells.entries()) {
          samples[index]!.push((await once<number>(store, cell)) ?? NaN);
        }
      }
      return samples.map((values) => (values.includes(NaN) ? NaN : median(values))) as never;
    },
  };
}

export async function runServer({ rows, effort, quick }: Options): Promise<Report | undefined> {
  const picked = serverNames.filter((name) => rows.includes(name));
  if (!picked.length) return;
  const sizes = quick ? quickSizes : fullSizes;
  const scratch = mkdtempSync(join(tmpdir(), 'triggery-bench-'));
  let postgres: Cluster | undefined;
  let redis: Service | undefined;
  async function locate(store: StoreName): Promise<string> {
    if (store === 'PostgreSQL') return (postgres ??= await startPostgres()).createDatabase();
    if (store === 'Redis') return `redis://127.0.0.1:${(redis ??= await startRedis()).port}`;
    return mkdtempSync(join(scratch, 'store-'));
  }

  const failures: string[] = [];
  const runner = createRunner(await bundleServerCell(), locate, effort.rounds, failures);
  const parts: Part[] = [];
  try {
    for (const name of picked) {
      parts.push(await rowsByName[name](runner, 'PostgreSQL', sizes));
      parts.push(await rowsByName[name](runner, 'PGlite', sizes));
      if (name !== 'jobs') continue;
      const [bull] = await runner.medians('Redis', ['throughput', 'bullmq', sizes.backlog]);
      const row = [`Jobs, backlog of ${sizes.backlog}`, 'Redis', '', `BullMQ ${rate(bull)}`];
      parts.push({ rows: [row], targets: [] });
    }
  } finally {
    await Promise.all([postgres?.stop(), redis?.stop()]);
    rmSync(scratch, { recursive: true, force: true });
  }
  const header = ['Measure', 'Store', 'Triggery', 'Beside it'];
  return {
    markdown: section('The server', table([header, ...parts.flatMap((part) => part.rows)])),
    targets: parts.flatMap((part) => part.targets),
    failures,
  };
}
