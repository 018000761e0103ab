import { otelMiddleware } from '@triggery/otel';
import { createServer, http, queue, step, stream, type FlowContext } from '@triggery/server';
import { fromStream } from '@triggery/server/client';
import { afterAll, beforeAll, expect, test, vi } from 'vitest';
import { createSdk } from './sdk.ts';

const PATIENCE_MS = 60_000;
const { tracer, spans } = createSdk();
const logs: { msg: string; step: string; traceId: string }[] = [];
const log = (ctx: Pick<FlowContext, 'logger'>) => ctx.logger.info('working');

const server = createServer({
  steps: [
    step(
      { name: 'Order', triggers: [http('POST', '/orders/:id')], enqueues: ['ordered'] },
      async ({ pathParams }, ctx) => {
        log(ctx);
        await ctx.enqueue({ topic: 'ordered', data: pathParams.id });
        return { status: 202, body: ctx.traceId };
      },
    ),
    step({ name: 'Ship', triggers: [queue('ordered')], atomic: true }, async (id, ctx) => {
      log(ctx);
      await ctx.streams.orders!.set('open', String(id), 'shipped');
    }),
    step({ name: 'Notify', triggers: [stream('orders')] }, (_change, ctx) => log(ctx)),
  ],
  streams: [{ name: 'orders', canSubscribe: () => true }],
  middleware: [otelMiddleware({ tracer })],
  dataDir: ':memory:',
  port: 0,
  dev: true,
  log: { format: 'json', write: (line) => logs.push(JSON.parse(line)) },
});

beforeAll(() => server.start(), PATIENCE_MS);
afterAll(() => server.stop());

const eventually = <T>(check: () => T) => vi.waitFor(check, { timeout: PATIENCE_MS / 2 });
const spansOf = (traceId: string) =>
  spans().filter((span) => span.spanContext().traceId === traceId);

async function order(id: string, headers = {}): Promise<string> {
  const response = await fetch(new URL(`/orders/${id}`, server.url), { method: 'POST', headers });
  return response.json();
}

/** The names of a trace's spans from the last step up, and the parent of the topmost. */
async function ancestry(traceId: string) {
  let span = await eventually(() => {
    expect(spansOf(traceId).filter(({ name }) => name.startsWith('run'))).toHaveLength(3);
    return spansOf(traceId).find(({ name }) => name === 'run Notify');
  });
  const names: string[] = [];
  let parentId: string | undefined;
  while (span) {
    names.push(span.name);
    parentId = span.parentSpanContext?.spanId;
    span = spansOf(traceId).find((other) => other.spanContext().spanId === parentId);
  }
  return { names, parentId };
}

const chain = ['run Notify', 'run Ship', 'run Order'];

test(
  'one trace id follows a request through a job to a stream change',
  async () => {
    const events: object[] = [];
    const source = fromStream(new URL('/streams/orders/open', server.url));
    const stop = source.subscribe((event) => events.push(event));
    await eventually(() => expect(events).toHaveLength(1));

    const traceId = await order('a');
    expect(await ancestry(traceId)).toEqual({ names: chain, parentId: undefined });
    await eventually(() => expect(events[1]).toMatchObject({ type: 'create', id: 'a', traceId }));
    stop();

    const logged = logs.filter((line) => line.traceId === traceId).map(({ step }) => step);
    expect(logged).toEqual(['Order', 'Ship', 'Notify']);
    const page = await fetch(new URL(`/__triggery/runs?trace=${traceId}`, server.url));
    expect((await page.text()).match(/(?<=<b>)(Order|Ship|Notify)(?=<)/g)).toEqual(logged);
  },
  PATIENCE_MS,
);

test(
  "a request's traceparent is joined",
  async () => {
    const [traceId, parentId] = ['ab'.repeat(16), 'cd'.repeat(8)];
    expect(await order('b', { traceparent: `00-${traceId}-${parentId}-01` })).toBe(traceId);
    expect(await ancestry(traceId)).toEqual({ names: chain, parentId });
  },
  PATIENCE_MS,
);

test(
  'a request is a child of the span that instrumentation has opened around it',
  async () => {
    const traceId = await tracer.startActiveSpan('POST', async (span) => {
      await server.fetch(new Request('http://localhost/orders/c', { method: 'POST' }));
      span.end();
      return span.spanContext().traceId;
    });
    expect((await ancestry(traceId)).names).toEqual([...chain, 'POST']);
  },
  PATIENCE_MS,
);
