import { expect, it, onTestFinished } from 'vitest';
import { createServer, http, queue, step, type ServerOptions } from '../src/index.ts';
import { describeOnPostgres, query } from './support/postgres.ts';
import { gate, until } from './support/steps.ts';

function create(options: Partial<ServerOptions>) {
  const server = createServer({ steps: [], log: { level: 'silent' }, ...options });
  onTestFinished(server.stop);
  return server;
}

function expectNoConnections(databaseUrl: string) {
  const ours = `SELECT 1 FROM pg_stat_activity
    WHERE datname = current_database() AND application_name = 'triggery'`;
  // Sooner than the pool would close idle ones by itself.
  return expect.poll(() => query(databaseUrl, ours), { timeout: 8000 }).toEqual([]);
}

it('says so when it is used before its start', async () => {
  const server = create({});
  await server.reload({ steps: [] });
  await expect(server.state.get('g', 'x')).rejects.toThrow('server.start()');
  await expect(server.fetch(new Request('http://localhost/'))).rejects.toThrow('server.start()');
});

describeOnPostgres('a server', (cluster) => {
  it('finishes its runs on stop, and can start again', async () => {
    const [started, release] = [[] as string[], gate()];
    const slow = step(
      { name: 'Slow', triggers: [queue('slow'), http('GET', '/slow')] },
      async (_, ctx) => {
        started.push(ctx.trigger.type);
        await release.opened;
        await ctx.state.set('done', ctx.trigger.type, true);
      },
    );
    const server = create({ steps: [slow], databaseUrl: await cluster.createDatabase() });
    await Promise.all([server.start(), server.start()]);
    await server.enqueue({ topic: 'slow' });
    const response = server.fetch(new Request('http://localhost/slow'));
    await until(() => expect(started).toHaveLength(2));

    const stopped = server.stop();
    setImmediate(release.open);
    await stopped;
    expect((await response).status).toBe(204);
    await server.start();
    expect(await server.state.list('done')).toEqual([true, true]);
  });

  it('closes its store when its port is taken', async () => {
    const databaseUrl = await cluster.createDatabase();
    const first = create({ databaseUrl, port: 0 });
    await first.start();
    const second = create({ databaseUrl, port: Number(new URL(first.url!).port) });
    await expect(second.start()).rejects.toThrow('already in use');
    await expect(second.state.list('g')).rejects.toThrow('not running');
    await first.stop();
    await expectNoConnections(databaseUrl);
    await second.start();
    expect((await fetch(`${second.url}/healthz`)).status).toBe(200);
  });

  it('leaves nothing open when the store refuses its steps', async () => {
    const databaseUrl = await cluster.createDatabase();
    const server = create({
      databaseUrl,
      steps: [step({ name: 'A', triggers: [queue('a')] }, () => {})],
    });
    await server.start().then(server.stop);
    await query(databaseUrl, 'ALTER TABLE triggery.subscriptions ADD CHECK (false) NOT VALID');
    await expect(server.start()).rejects.toThrow('check constraint');
    await expectNoConnections(databaseUrl);
  });

  it('says that its database is down, and starts once it is up', async () => {
    const server = create({ databaseUrl: await cluster.createDatabase(), port: 0 });
    await cluster.stop();
    try {
      await expect(server.start()).rejects.toThrow(/Could not connect to PostgreSQL.*ECONNREFUSED/);
      expect(server.url).toBeUndefined();
    } finally {
      await cluster.start();
    }
    await server.start();
    expect(await server.state.list('g')).toEqual([]);
  }, 60_000);

  it('refuses a message until its own steps can hear it', async () => {
    const seen: unknown[] = [];
    const early = step({ name: 'Early', triggers: [queue('early')] }, (data) => seen.push(data));
    const server = create({ steps: [early], databaseUrl: await cluster.createDatabase() });
    const starting = server.start();
    const isRefused = () =>
      server.enqueue({ topic: 'early', data: 1 }).then(
        () => false,
        () => true,
      );
    while (await isRefused()) await new Promise(setImmediate);
    await starting;
    await until(() => expect(seen).toEqual([1]));
  });
});
