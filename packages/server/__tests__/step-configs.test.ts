import { describe, expect, it } from 'vitest';
import { z } from 'zod';
import { api, createServer, cron, http, queue, state, stream } from '../src/index.ts';

const handler = () => {};
const yes = () => true;

function inFile(file: string, config: object) {
  return { file, handler, config: { name: file, triggers: [queue('t')], ...config } };
}

function create(steps: unknown, more = {}) {
  return () => createServer({ steps: steps as never, ...more });
}

describe('trigger factories', () => {
  it('make the literal forms', () => {
    expect([
      api('GET', '/a'),
      queue('t', yes),
      cron('* * * * *', { timezone: 'UTC' }, yes),
      state({ condition: yes }),
      stream('s', { groupId: 'g' }),
    ]).toEqual([
      { type: 'http', method: 'GET', path: '/a' },
      { type: 'queue', topic: 't', condition: yes },
      { type: 'cron', expression: '* * * * *', timezone: 'UTC', condition: yes },
      { type: 'state', condition: yes },
      { type: 'stream', streamName: 's', groupId: 'g' },
    ]);
  });

  it('refuse two conditions, and options that are no object', () => {
    expect(() => queue('t', { condition: yes }, yes)).toThrow('Keep one');
    expect(() => state('orders' as never)).toThrow('must be an object or a condition');
  });
});

describe('start-up checks', () => {
  it.each([
    [{ name: '' }, '"config.name" must be a string'],
    [{ triggers: queue('t') }, '"config.triggers" must be an array'],
    ...['visibilityTimeout', 'retryDelay', 'delaySeconds'].map((field): [object, string] => [
      {
        triggers: [queue('t', { infrastructure: { queue: { [field]: Number.MAX_SAFE_INTEGER } } })],
      },
      '100 years',
    ]),
    [{ atomic: 'yes' }, '"config.atomic" must be true or false'],
    [{ enqueues: [{ label: 'x' }] }, '"config.enqueues[0].topic"'],
    [{ enqueue: ['t'] }, 'Rename it to "enqueues"'],
    [{ triggers: [{ type: 'event' }] }, 'one of http, queue, cron, state, stream'],
    [
      { triggers: [http('FETCH' as never, '/a')] },
      '"config.triggers[0].method" must be one of GET',
    ],
    [{ triggers: [http('GET', 'a')] }, 'starts with "/"'],
    [{ triggers: [http('GET', '/a/:id{[0-9}')] }, 'the path "/a/:id{[0-9}" cannot be used'],
    [
      { triggers: [http('GET', '/a', { responseSchema: z.string() as never })] },
      'map status codes',
    ],
    [
      { triggers: [http('GET', '/a', { responseSchema: { 200: 'text' as never } })] },
      'responseSchema.200',
    ],
    [{ triggers: [queue('t', { input: { parse: yes } })] }, 'a Standard Schema'],
    [
      { triggers: [queue('t', { infrastructure: { queue: { concurrency: 0 } } })] },
      'queue.concurrency" must be a whole number, 1 or more',
    ],
    [{ triggers: [queue('t', { infrastructure: { handler: { timeout: NaN } } })] }, 'above 0'],
    [{ triggers: [cron('61 * * * *')] }, 'cron expression "61 * * * *"'],
    [{ triggers: [cron('* * *')] }, 'cron expression'],
    [{ triggers: [cron('2030-01-01T00:00:00')] }, '5, 6 or 7 fields'],
    [{ triggers: [cron('* * * * *', { timezone: 'Mars/Base' })] }, 'Mars/Base'],
    [{ triggers: [stream('')] }, 'streamName'],
  ])('refuses bad config %#, naming the file: $1', (config, message) => {
    const start = create([inFile('steps/a.step.ts', config)]);
    expect(start).toThrow(message);
    expect(start).toThrow(/^\[triggery\] Step .* in steps\/a\.step\.ts: /);
  });

  it('accepts aliases, fields that only Motia uses, and every form of cron', () => {
    const triggers = [
      { type: 'api', method: 'get', path: '/a' },
      http('POST', '/a'),
      ...['0/5 * * * *', '0 0 * * * 0', '0 0 0 * * 7 *'].map((expression) => cron(expression)),
    ];
    const { runtime } = create([
      inFile('a', { triggers, virtualEnqueues: [], enqueues: [{ topic: 't' }] }),
    ])();
    expect(runtime.graph().triggers).toMatchObject([{ id: 'a', concurrency: 'take-every' }]);
  });

  it('accepts a step with no triggers, which needs no handler', () => {
    const { runtime } = createServer({ steps: [{ config: { name: 'Approval', triggers: [] } }] });
    expect(runtime.graph().triggers).toMatchObject([{ id: 'Approval' }]);
  });

  it('names both files of a duplicate', () => {
    expect(create([inFile('a.ts', { name: 'X' }), inFile('b.ts', { name: 'X' })])).toThrow(
      /b\.ts: duplicate step name.*a\.ts/,
    );
    const routed = (file: string, path: string) => inFile(file, { triggers: [http('GET', path)] });
    expect(create([routed('a.ts', '/p/:id'), routed('b.ts', '/p/:key/')])).toThrow(
      /b\.ts: duplicate route GET.*a\.ts/,
    );
    const streams = ['a.ts', 'b.ts'].map((file) => ({ file, config: { name: 's' } }));
    expect(create([], { streams })).toThrow(/b\.ts: duplicate stream name.*a\.ts/);
  });

  it('refuses a missing handler, and bad options', () => {
    expect(create([{ ...inFile('a.ts', {}), handler: undefined }])).toThrow(
      'a.ts: "handler" must be a function',
    );
    expect(create(undefined)).toThrow('"steps" must be an array');
    expect(create([], { limits: { maxDepth: 0 } })).toThrow('"limits.maxDepth" must be');
    expect(create([], { limits: { maxDepth: undefined, depth: 1 } })).toThrow('no limit "depth"');
    expect(create([], { log: { level: 'loud' } })).toThrow('"log.level"');
  });
});
