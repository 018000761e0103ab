// `released/` holds every row that each layout's release left in PostgreSQL when it was killed in
// the middle of the work below. The years of the timestamps are moved back.
import { readFileSync } from 'node:fs';
import { PgBoss } from 'pg-boss';
import { expect, onTestFinished, test, vi } from 'vitest';
import { runCommandLine } from '../src/cli/command-line.ts';
import { createServer, cron, queue, state, step } from '../src/index.ts';
import { openEmbedded } from '../src/store/embedded.ts';
import { MIGRATIONS, QUEUE_SCHEMA, migrate, readVersion } from '../src/store/layout.ts';
import { connectPostgres } from '../src/store/postgres.ts';
import {
  describeOnBothStores,
  describeOnPostgres,
  type StoreLocation,
} from './support/postgres.ts';
import { scratchFolder } from './support/processes.ts';
import { open, origin, until } from './support/stores.ts';

vi.setConfig({ testTimeout: 120_000 });

const ODD = 'a\0\ud800☃';

async function restore(layout: number, { databaseUrl, dataDir }: StoreLocation) {
  const file = new URL(`released/layout-${layout}.json`, import.meta.url);
  const database = databaseUrl
    ? connectPostgres(databaseUrl, () => {})
    : await openEmbedded(dataDir);
  await migrate(database, MIGRATIONS.slice(0, layout));
  const backend = databaseUrl ? 'postgres' : 'pglite';
  const boss = new PgBoss({
    db: database,
    backend,
    schema: QUEUE_SCHEMA,
    supervise: false,
    schedule: false,
  });
  await boss.start();
  await boss.stop({ graceful: false });
  for (const [table, rows] of Object.entries(JSON.parse(readFileSync(file, 'utf8')))) {
    await database.executeSql(
      `INSERT INTO ${table} OVERRIDING SYSTEM VALUE
       SELECT * FROM json_populate_recordset(NULL::${table}, $1::text::json)`,
      [JSON.stringify(rows)],
    );
  }
  await database.executeSql(`SELECT setval(oid, 100) FROM pg_class WHERE relkind = 'S'`);
  await database.close();
}

async function expectWhole(location: StoreLocation, waitingMails = 2) {
  const store = await open(location);
  onTestFinished(store.close);
  const [letter] = await store.listDeadLetters(5);
  expect(letter).toMatchObject({ stepName: 'Charge', data: { card: 'x' }, error: 'Declined' });
  expect(await store.listRuns({ traceId: letter.traceId, limit: 5 })).toMatchObject([
    { stepName: 'Charge', status: 'errored' },
  ]);
  expect(await store.lastTick('["Rare","cron","cron 0 0 0 1 1 * 2099 UTC"]1')).toBeGreaterThan(0);
  expect(await store.queueDepths()).toContainEqual(
    expect.objectContaining({ topic: 'mail', waiting: waitingMails, active: 1 }),
  );
  await store.retryDeadLetter(letter.id);
  await store.close();

  const seen = { Mail: [], Ordered: [], Charge: [], Watch: [], Rare: [] };
  const triggers = {
    Mail: queue('mail'),
    Ordered: queue('ordered', { infrastructure: { queue: { type: 'fifo' } } }),
    Charge: queue('charge'),
    Watch: state({ namespace: 'watched' }),
    Rare: cron('0 0 0 1 1 * 2099'),
  };
  const steps = Object.entries(triggers).map(([name, trigger]) =>
    step({ name, triggers: [trigger] }, (input) => seen[name].push(input)),
  );
  const lines: string[] = [];
  const server = createServer({ steps, log: { write: (line) => lines.push(line) }, ...location });
  onTestFinished(server.stop);
  await server.start();
  await server.enqueue({ topic: 'ordered', data: 4, messageGroupId: 'g', idempotencyKey: 'new' });
  await server.state.set('orders', 'new', 0);
  await until(() =>
    expect({ ...seen, Mail: seen.Mail.sort() }).toMatchObject({
      Mail: [ODD, 'running'],
      Ordered: [1, 2, 3, 4],
      Charge: [{ card: 'x' }],
      Watch: [{ new_value: 1 }, { new_value: 2 }],
      Rare: [],
    }),
  );
  expect((await server.state.page('orders')).items).toEqual([
    { id: 'z', value: { total: 1 } },
    { id: ODD, value: ODD },
    { id: 'new', value: 0 },
  ]);
  expect(await server.streams.news!.get('today', 'a')).toEqual(['headline']);
  await server.stop();
  expect(lines).toEqual([]);
}

describeOnBothStores('a released store', ({ create }) => {
  test.each([1, 2])('of layout %i opens whole', async (layout) => {
    const location = await create({ onDisk: true });
    await restore(layout, location);
    await expectWhole(location);
  });
});

describeOnPostgres('copy', (cluster) => {
  async function copy(...flags: string[]) {
    const lines: string[] = [];
    const spies = (['log', 'error'] as const).map((method) =>
      vi.spyOn(console, method).mockImplementation((line) => lines.push(line)),
    );
    const code = await runCommandLine(['copy', ...flags]);
    for (const spy of spies) spy.mockRestore();
    return `${code}: ${lines.join('\n')}`;
  }

  test('moves an embedded store whole, and only into an unused database', async () => {
    const [dataDir, databaseUrl] = [scratchFolder(), await cluster.createDatabase()];
    const flags = [`--data=${dataDir}`, `--to=${databaseUrl}`];
    expect(await copy(...flags)).toMatch(/^1: Error: There is no store in/);
    expect(await copy(`--data=${dataDir}`, '--to=')).toMatch(/^1: Error: --to is empty/);

    await restore(2, { dataDir });
    const inUse = { dataDir, databaseUrl: await cluster.createDatabase() };
    await restore(2, inUse);
    expect(await copy(`--data=${dataDir}`, `--to=${inUse.databaseUrl}`)).toMatch(
      /^1: .*of layout 2/,
    );
    const untouched = connectPostgres(inUse.databaseUrl, () => {});
    expect(await readVersion(untouched).finally(untouched.close)).toBe(2);

    // More than one batch holds, by rows and by bytes.
    const values = [...Array(1500).keys(), ...Array(6).fill('x'.repeat(900_000))];
    const source = await open({ dataDir });
    await source.commit({
      origin,
      writes: values.map((value, id) => ({
        type: 'set',
        space: '',
        group: 'bulk',
        id: `${id}`,
        value,
      })),
      messages: [{ topic: 'mail', data: 'delayed', delaySeconds: 1e6, idempotencyKey: 'sent' }],
    });
    await source.close();
    expect(await copy(...flags)).toMatch(/^0: .*Items: 1510\. Jobs: 9\. Dead letters: 1\./);
    expect(await copy(...flags)).toMatch(/^1: Error: The target already holds a store/);

    const target = await open({ databaseUrl, dataDir });
    onTestFinished(target.close);
    expect((await target.list('', 'bulk')).map(({ value }) => value)).toEqual(values);
    await target.commit({
      origin,
      messages: [{ topic: 'mail', data: 'again', idempotencyKey: 'sent' }],
    });
    await target.close();
    await expectWhole({ databaseUrl, dataDir }, 3);
  });
});
