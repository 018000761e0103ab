import { AsyncLocalStorage } from 'node:async_hooks';
import type { Middleware } from '@triggery/core';
import { describe, expect, it, onTestFinished } from 'vitest';
import { api, queue, step, stream, type StepEvent } from '../../src/index.ts';
import { until, type Host } from '../support/steps.ts';

const TRACE_ID = '4bf92f3577b34da6a3ce929d0e0e4736';
const TRACEPARENT = `00-${TRACE_ID}-00f067aa0ba902b7-01`;

const chain = [
  step({ name: 'Take', triggers: [api('POST', '/take')], enqueues: ['taken'] }, async (_, ctx) => {
    ctx.logger.info('ran');
    await ctx.enqueue({ topic: 'taken' });
    return { status: 200, body: { traceId: ctx.traceId } };
  }),
  step({ name: 'Work', triggers: [queue('taken')], atomic: true }, async (_, ctx) => {
    ctx.logger.info('ran');
    await ctx.streams.progress!.set('g', 'x', 1);
  }),
  step({ name: 'Tell', triggers: [stream('progress')] }, (_, ctx) => ctx.logger.info('ran')),
];

export function describeContext(host: Host) {
  function use(middleware: Omit<Middleware, 'name'>) {
    onTestFinished(host.server.runtime.use({ name: 'test', ...middleware }).unregister);
  }

  describe('the context', () => {
    it('describes the trigger, and matches its branch', async () => {
      const seen: unknown[] = [];
      await host.load(
        step(
          { name: 'Either', triggers: [api('POST', '/either/:id'), queue('either')] },
          async (_, { trigger, getData, match }) => {
            const branch = await match({
              http: ({ pathParams }) => pathParams.id,
              default: () => 'default',
            });
            seen.push([trigger, getData(), branch, await match({ cron: () => 'cron' })]);
          },
        ),
      );
      await host.post('/either/7', { a: 1 });
      await host.server.enqueue({ topic: 'either', data: { b: 2 } });
      await until(() =>
        expect(seen).toEqual([
          [
            { type: 'http', index: 0, method: 'POST', path: '/either/:id' },
            { a: 1 },
            '7',
            undefined,
          ],
          [{ type: 'queue', index: 1, topic: 'either' }, { b: 2 }, 'default', undefined],
        ]),
      );
    });

    it('carries an incoming trace through a job to a stream change', async () => {
      await host.load(...chain);
      await host.post('/take', {}, { traceparent: TRACEPARENT });
      const lines = ['Take', 'Work', 'Tell'].map((name) => ({ step: name, traceId: TRACE_ID }));
      await until(() => expect(host.logs).toMatchObject(lines));
      expect(new Set(host.logs.map(({ runId }) => runId)).size).toBe(3);
    });

    it.each([
      ['a=1', 'a=1'],
      [`a=1,b=${'x'.repeat(600)}`, 'a=1'],
      [`b=${'x'.repeat(600)}`, undefined],
    ])(
      'passes on that a trace is unsampled, and what fits of tracestate %#',
      async (given, kept) => {
        const contexts: unknown[] = [];
        use({
          onRunStart({ payload }) {
            const { traceparent, tracestate } = payload as StepEvent;
            contexts.push([traceparent!.slice(-3), tracestate]);
          },
        });
        await host.load(...chain);
        await host.post(
          '/take',
          {},
          { traceparent: TRACEPARENT.replace(/1$/, '0'), tracestate: given },
        );
        await until(() => expect(contexts).toEqual(Array(3).fill(['-00', kept])));
      },
    );

    it('runs a job outside the asynchronous context of whoever sent it', async () => {
      const tenant = new AsyncLocalStorage<string>();
      const seen: unknown[] = [];
      await host.load(
        step({ name: 'Look', triggers: [queue('look')] }, () => seen.push(tenant.getStore())),
      );
      await tenant.run('one', () => host.server.enqueue({ topic: 'look' }));
      await until(() => expect(seen).toEqual([undefined]));
    });

    it.each([
      'nonsense',
      `${TRACEPARENT}-more`,
      TRACEPARENT.replace('00f067aa0ba902b7', '0'.repeat(16)),
    ])('starts a trace of its own for the traceparent %s', async (traceparent) => {
      await host.load(chain[0]!);
      const { traceId } = await (await host.post('/take', {}, { traceparent })).json();
      expect(traceId).toMatch(/^[\da-f]{32}$/);
      expect(traceId).not.toBe(TRACE_ID);
    });

    it("makes a middleware's span the parent of what the run causes", async () => {
      const parents: unknown[] = [];
      use({
        onRunStart({ payload }) {
          const event = payload as StepEvent;
          event.span = {
            traceId: TRACE_ID,
            spanId: String(parents.push(event.traceparent)).repeat(16),
          };
        },
      });
      await host.load(...chain);
      await host.post('/take');
      const parent = (digit: string) => `00-${TRACE_ID}-${digit.repeat(16)}-01`;
      await until(() => expect(parents).toEqual([undefined, parent('1'), parent('2')]));
    });
  });

  describe('the runtime', () => {
    const infrastructure = { queue: { type: 'fifo', retryDelay: 10, maxRetries: 10 } } as const;
    const recorder = (name: string, seen: unknown[]) =>
      step({ name, triggers: [queue(name, { infrastructure })] }, (data) => seen.push(data));
    const recordsOf = (name: string) =>
      host.server.runtime.getInspectorBuffer().filter(({ triggerId }) => triggerId === name);

    it('lets middleware cancel a message, and records it', async () => {
      const seen: unknown[] = [];
      use({
        onFire: ({ payload }) =>
          (payload as StepEvent).input === 'spam' ? { cancel: true, reason: 'spam' } : undefined,
      });
      await host.load(recorder('Mail', seen));
      for (const data of ['spam', 'ham']) await host.server.enqueue({ topic: 'Mail', data });
      await until(() =>
        expect(recordsOf('Mail')).toMatchObject([
          { status: 'fired' },
          { reason: 'middleware:spam' },
        ]),
      );
      expect(seen).toEqual(['ham']);
    });

    it('keeps the message of a disabled step for a retry', async () => {
      const seen: unknown[] = [];
      await host.load(recorder('Off', seen));
      host.server.runtime.getTrigger('Off')!.disable();
      await host.server.enqueue({ topic: 'Off', data: 1 });
      await until(() => expect(recordsOf('Off')[0]).toMatchObject({ reason: 'disabled' }));
      host.server.runtime.getTrigger('Off')!.enable();
      await until(() => expect(seen).toEqual([1]));
    });

    it("logs a failing middleware, and ignores a step's event that is fired by hand", async () => {
      const seen: unknown[] = [];
      use({ onRunStart: () => Promise.reject(new Error('Broken')) });
      await host.load(recorder('Direct', seen));
      await host.server.runtime.fireAsync('step:Direct', {});
      expect(host.logs).toMatchObject([
        { msg: expect.stringContaining('Use enqueue()') },
        { error: { message: 'Broken' } },
      ]);
      expect(seen).toEqual([]);
    });
  });
}
