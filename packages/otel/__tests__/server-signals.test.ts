import { context, propagation, SpanKind, SpanStatusCode, trace } from '@opentelemetry/api';
import { MeterProvider, MetricReader } from '@opentelemetry/sdk-metrics';
import { otelMiddleware } from '@triggery/otel';
import { createServer, http, queue, step } from '@triggery/server';
import { afterAll, beforeAll, expect, onTestFinished, test, vi } from 'vitest';
import { createSdk } from './sdk.ts';

class Reader extends MetricReader {
  async onForceFlush() {}
  async onShutdown() {}
}

const { tracer, spans, span } = createSdk();
const reader = new Reader();
const meter = new MeterProvider({ readers: [reader] }).getMeter('test');
const server = createServer({
  steps: [],
  middleware: [otelMiddleware({ tracer, meter })],
  dataDir: ':memory:',
  log: { level: 'silent' },
});
beforeAll(() => server.start(), 60_000);
afterAll(() => server.stop());

const eventually = <T>(check: () => T) => vi.waitFor(check, { timeout: 20_000 });
const get = (path: string, headers = {}) =>
  server.fetch(new Request(`http://localhost${path}`, { headers }));
const hang = () => new Promise<never>(() => {});

/** Gives what the job that a request sends finds in its context. */
async function contextOfJob(request: () => Promise<unknown>) {
  let found;
  await server.reload({
    steps: [
      step({ name: 'Ask', triggers: [http('GET', '/ask')], enqueues: ['asked'] }, (_, ctx) =>
        ctx.enqueue({ topic: 'asked' }),
      ),
      step({ name: 'Work', triggers: [queue('asked')] }, () => (found = context.active())),
    ],
  });
  await request();
  await eventually(() => expect(found).toBeDefined());
  return found;
}

test('a job has none of the baggage of the request that woke its worker', async () => {
  const baggage = propagation.createBaggage({ tenant: { value: 'one' } });
  const found = await contextOfJob(() =>
    context.with(propagation.setBaggage(context.active(), baggage), () => get('/ask')),
  );
  expect(propagation.getBaggage(found)).toBeUndefined();
  await eventually(() =>
    expect([span('run Ask').kind, span('run Work').kind]).toEqual([
      SpanKind.SERVER,
      SpanKind.CONSUMER,
    ]),
  );
});

test.each([0, 1])('a job keeps the sampling flag %i and the tracestate', async (flag) => {
  const traceId = `a${flag}`.repeat(16);
  const headers = {
    traceparent: `00-${traceId}-${'cd'.repeat(8)}-0${flag}`,
    tracestate: 'a=1,b=2',
  };
  const ids = trace.getSpanContext(await contextOfJob(() => get('/ask', headers)))!;
  expect([ids.traceId, ids.traceFlags, ids.traceState?.serialize()]).toEqual([
    traceId,
    flag,
    'a=1,b=2',
  ]);
  await server.reload({ steps: [] });
  expect(spans().filter((it) => it.spanContext().traceId === traceId)).toHaveLength(2 * flag);
});

test.each([
  ['answers 404', () => ({ status: 404 }), SpanStatusCode.UNSET, 404],
  ['answers 502', () => ({ status: 502 }), SpanStatusCode.ERROR, 502],
  ['throws', () => Promise.reject(new Error('No')), SpanStatusCode.ERROR, 500],
  ['times out', hang, SpanStatusCode.ERROR, 504],
])("a request's span has its status when the step %s", async (name, handler, code, status) => {
  const trigger = http('GET', '/', { infrastructure: { handler: { timeout: 0.05 } } });
  await server.reload({ steps: [step({ name, triggers: [trigger] }, handler)] });
  expect((await get('/')).status).toBe(status);
  expect(span(`run ${name}`).status.code).toBe(code);
});

test("metrics give each queue's depth and age, failed attempts and dead letters", async () => {
  let release;
  const released = new Promise((resolve) => (release = resolve));
  onTestFinished(release);
  const serial = queue('slow', { infrastructure: { queue: { concurrency: 1 } } });
  const infrastructure = { queue: { maxRetries: 1, retryDelay: 0 }, handler: { timeout: 0.05 } };
  await server.reload({
    steps: [
      step({ name: 'Slow', triggers: [serial, serial] }, () => released),
      step({ name: 'Fail', triggers: [queue('fail', { infrastructure })] }, (_, { attempt }) =>
        attempt === 1 ? Promise.reject(new Error('No')) : hang(),
      ),
    ],
  });
  for (const topic of ['slow', 'slow', 'slow', 'fail']) await server.enqueue({ topic });
  await eventually(async () => {
    const { metrics } = (await reader.collect()).resourceMetrics.scopeMetrics[0];
    const values = metrics.flatMap(({ descriptor, dataPoints }) =>
      dataPoints.map(({ attributes, value }) => [
        [descriptor.name, ...Object.values(attributes)].join(' '),
        value,
      ]),
    );
    expect(Object.fromEntries(values)).toMatchObject({
      'triggery.queue.waiting Slow slow': 4,
      'triggery.queue.active Slow slow': 2,
      'triggery.queue.age Slow slow': expect.toSatisfy((seconds) => seconds > 0.05 && seconds < 60),
      'triggery.queue.age Fail fail': 0,
      'triggery.queue.failures Fail': 2,
      'triggery.queue.dead_letters': 1,
    });
  });
});

test('a meter provider is refused in place of a meter', () => {
  expect(() => otelMiddleware({ meter: new MeterProvider() })).toThrow('"meter" must be');
});
