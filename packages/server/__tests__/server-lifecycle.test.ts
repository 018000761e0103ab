import { expect, it, onTestFinished } from 'vitest';
import { createServer, http, queue, step, type ServerOptions } from '../src/index.ts';
import { describeOnPostgres } from './support/postgres.ts';
import { gate, until } from './support/steps.ts';

function create(options: Partial<ServerOptions>) {
  const server = createServer({ steps: [], log: { level: 'silent' }, ...options });
  onTestFinished(server.stop);
  return server;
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
  });
});
