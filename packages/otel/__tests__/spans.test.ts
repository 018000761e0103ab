import { SpanStatusCode, trace } from '@opentelemetry/api';
import { SamplingDecision } from '@opentelemetry/sdk-trace-base';
import { createRuntime, createTrigger, openScope, type Runtime } from '@triggery/core';
import { otelMiddleware } from '@triggery/otel';
import { describe, expect, test, vi } from 'vitest';
import { createSdk } from './sdk.ts';

type Config = Partial<Parameters<Runtime['registerTrigger']>[0]>;

function add(runtime: Runtime, id: string, config: Config = {}) {
  createTrigger({ id, events: [id], handler() {}, ...config } as never, runtime);
}

function setUp() {
  const sdk = createSdk();
  const onError = vi.fn();
  const middleware = otelMiddleware({ tracer: sdk.tracer });
  const runtime = createRuntime({ middleware: [middleware], inspector: false, onError });
  const within = (name: string, task: () => void) =>
    sdk.tracer.startActiveSpan(name, (span) => {
      task();
      span.end();
    });
  return { ...sdk, runtime, middleware, onError, within };
}

const nextTask = () => new Promise((resolve) => setTimeout(resolve));

describe('a run', () => {
  test('has a span that names it, without its payload', async () => {
    const { runtime, spans } = setUp();
    add(runtime, 'save', { scope: 'pane', key: () => 'draft' });
    await openScope(runtime, 'pane', 7).fireAsync('save', 'secret');
    expect(spans().map(({ name }) => name)).toEqual(['run save']);
    expect(spans()[0]!.attributes).toEqual({
      'triggery.trigger': 'save',
      'triggery.event': 'save',
      'triggery.run_id': '1',
      'triggery.key': 'draft',
      'triggery.instance': 7,
      'triggery.status': 'fired',
    });
  });

  test('that is skipped has none', async () => {
    const { runtime, spans } = setUp();
    add(runtime, 'save', { when: () => false });
    await runtime.fireAsync('save');
    expect(spans()).toEqual([]);
  });

  test.each([
    [new TypeError('bad'), 'TypeError: bad'],
    ['text', 'text'],
    [Object.create(null), 'object'],
  ])('that throws is an error (%#)', async (error, message) => {
    const { runtime, span } = setUp();
    add(runtime, 'save', { handler: () => Promise.reject(error) });
    await runtime.fireAsync('save');
    expect(span('run save').status).toEqual({ code: SpanStatusCode.ERROR, message });
    expect(span('run save').events.map(({ name }) => name)).toEqual(['exception']);
  });

  test('is no error when superseded, and is one when it times out', async () => {
    const { runtime, spans } = setUp();
    add(runtime, 'save', { timeout: 1, handler: () => new Promise(() => {}) });
    runtime.fire('save');
    await runtime.fireAsync('save');
    expect(spans().map((span) => [span.attributes['triggery.reason'], span.status.code])).toEqual([
      ['superseded-by-latest', SpanStatusCode.UNSET],
      ['timeout', SpanStatusCode.ERROR],
    ]);
  });

  test('is the active span in its handler, also after an await', async () => {
    const { runtime, tracer, edges } = setUp();
    add(runtime, 'save', { handler: () => nextTask().then(() => tracer.startSpan('query').end()) });
    await runtime.fireAsync('save');
    expect(edges()).toContain('run save > query');
  });
});

describe('the parent of a run', () => {
  test('is the span active at its own fire, within one microtask and through a queue', async () => {
    const { runtime, edges, within } = setUp();
    add(runtime, 'save', { concurrency: 'queue', handler: nextTask });
    within('first', () => runtime.fire('save'));
    runtime.fire('save');
    within('third', () => runtime.fire('save'));
    await runtime.settled();
    expect(edges().slice(2)).toEqual([
      'first > run save',
      'undefined > run save',
      'third > run save',
    ]);
  });

  test('is that of the last event of a debounced burst', async () => {
    const { runtime, edges, within } = setUp();
    add(runtime, 'save', { debounce: 1 });
    within('first', () => runtime.fire('save'));
    within('last', () => runtime.fire('save'));
    await runtime.settled();
    expect(edges().slice(2)).toEqual(['last > run save']);
  });

  test('is the run that fired it, also long after that has ended', async () => {
    const { runtime, edges, within } = setUp();
    let fireLater!: (name: string, payload: unknown) => void;
    add(runtime, 'child');
    add(runtime, 'noise');
    add(runtime, 'parent', { handler: ({ fire }) => (fireLater = fire)('child', 1) });
    await runtime.fireAsync('parent');
    for (let count = 0; count < 20; count++) runtime.fireSync('noise');
    gc!();
    within('unrelated', () => fireLater('child', 2));
    await runtime.settled();
    expect(edges().filter((edge) => edge.endsWith('run child'))).toEqual([
      'run parent > run child',
      'run parent > run child',
    ]);
  });

  test('is not mixed up between runtimes that share the middleware and their run ids', async () => {
    const { middleware, spans } = setUp();
    const runtimes = ['a', 'b'].map((name) => {
      const runtime = createRuntime({ middleware: [middleware] });
      add(runtime, 'child', { key: () => name });
      add(runtime, 'parent', {
        key: () => name,
        handler: ({ fire }) => nextTask().then(() => fire('child', undefined)),
      });
      runtime.fire('parent');
      return runtime;
    });
    await Promise.all(runtimes.map((runtime) => runtime.settled()));
    const [a, b] = ['a', 'b'].map((name) =>
      spans()
        .filter((span) => span.attributes['triggery.key'] === name)
        .map((span) => span.spanContext().traceId),
    );
    expect(a).toEqual([a![0], a![0]]);
    expect(b).toEqual([b![0], b![0]]);
    expect(a).not.toEqual(b);
  });
});

describe('an action', () => {
  test('has a span under its run until it settles, in any order', async () => {
    const { runtime, spans, edges } = setUp();
    add(runtime, 'save', {
      handler: ({ actions }) => ['slow', 'failing'].map((kind) => actions.send!(kind)),
    });
    runtime.registerAction('save', 'send', (kind) =>
      kind === 'slow' ? nextTask() : Promise.reject(new Error('down')),
    );
    runtime.fire('save');
    await vi.waitFor(() => expect(spans()).toHaveLength(3));
    expect(edges().slice(1)).toEqual(['run save > action send', 'run save > action send']);
    expect(spans().map(({ status }) => status.message)).toEqual([
      undefined,
      'Error: down',
      undefined,
    ]);
  });

  test('has one span, however many of its handlers fail', async () => {
    const { runtime, edges } = setUp();
    add(runtime, 'save', { handler: ({ actions }) => actions.send!(1) });
    for (const text of ['one', 'two']) {
      runtime.subscribeAction('save', 'send', () => {
        throw new Error(text);
      });
    }
    await runtime.fireAsync('save');
    expect(edges()).toEqual(['run save > action send', 'undefined > run save']);
  });

  test('that an aborted run calls is marked as dropped', async () => {
    const { runtime, span } = setUp();
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    add(runtime, 'save', {
      cancelOn: ['stop'],
      handler: ({ actions }) => nextTask().then(() => actions.send!(1)),
    });
    runtime.registerAction('save', 'send', () => {});
    runtime.fireSync('save');
    runtime.fireSync('stop');
    await nextTask();
    warn.mockRestore();
    expect(span('action send').attributes['triggery.dropped']).toBe(true);
  });
});

test('nothing is kept of a run that has ended', async () => {
  // Recorded but not exported, so that the exporter holds no span.
  const { tracer } = createSdk({ shouldSample: () => ({ decision: SamplingDecision.RECORD }) });
  const runtime = createRuntime({ middleware: [otelMiddleware({ tracer })], inspector: false });
  let span!: WeakRef<object>;
  add(runtime, 'save', { handler: () => (span = new WeakRef(trace.getActiveSpan()!)) });
  runtime.fireSync('save');
  await nextTask();
  gc!();
  expect(span.deref()).toBeUndefined();
  expect(runtime.getTrigger('save')).toBeDefined();
});

test('by default it uses the global provider, also one that is registered later', async () => {
  const runtime = createRuntime({ middleware: [otelMiddleware()] });
  const { provider, span } = createSdk();
  trace.setGlobalTracerProvider(provider);
  add(runtime, 'save');
  await runtime.fireAsync('save');
  trace.disable();
  expect(span('run save').instrumentationScope.name).toBe('@triggery/otel');
});

test('a tracer that throws is reported, and the run goes on', async () => {
  const failure = new Error('broken sampler');
  const { tracer } = createSdk({
    shouldSample() {
      throw failure;
    },
  });
  const onError = vi.fn();
  const runtime = createRuntime({ middleware: [otelMiddleware({ tracer })], onError });
  add(runtime, 'save');
  expect(await runtime.fireAsync('save')).toMatchObject([{ status: 'fired' }]);
  expect(onError.mock.calls).toMatchObject([[failure, { source: 'middleware' }]]);
});

test('a provider in place of a tracer is refused', () => {
  expect(() => otelMiddleware({ tracer: createSdk().provider as never })).toThrow('getTracer');
});
