// Every limit, tried on the built executable under a memory cap. LIMITS_TEST=full opens the default
// 10,000 streams, for which `ulimit -n` must be higher than that, and adds the cases with much data.
import { once } from 'node:events';
import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { TOPICS } from './limit-steps/topics.ts';
import { follow, until } from './support/http.ts';
import { describeOnBothStores } from './support/postgres.ts';
import { eventually, flagOf, range, runExecutable } from './support/processes.ts';
import { answerOn, chunkOf, connectTo, headOf, subscribeTo, upload } from './support/sockets.ts';

const MEGABYTE = 1024 * 1024;
const HEAP_MEGABYTES = 256;
/** Buffers are outside the heap, so resident memory is watched too. */
const MOST_GROWTH_MEGABYTES = 320;
const isFull = process.env.LIMITS_TEST === 'full';
const MOST_STREAMS = isFull ? 10_000 : 300;

const CHUNKED = headOf('POST /accept', 'transfer-encoding: chunked');
const LAST_CHUNK = Buffer.from(chunkOf(''));
const spaces = ' '.repeat(MEGABYTE);
const megabyteChunk = Buffer.from(chunkOf(spaces));
const copies = <T>(count: number, value: T): T[] => Array<T>(count).fill(value);
const nested = (depth: number) => '['.repeat(depth) + ']'.repeat(depth);
const refusal = (status: number, reason: string) => ({
  status,
  text: expect.stringContaining(reason),
});

describeOnBothStores('under a memory cap', (store) => {
  let server: ReturnType<typeof runExecutable>;
  let url: string;
  let dataDir: string;
  let checks = 0;

  beforeAll(async () => {
    const location = await store.create({ onDisk: true });
    dataDir = location.dataDir;
    server = runExecutable(
      [
        'start',
        fileURLToPath(new URL('limit-steps', import.meta.url)),
        '--port=0',
        flagOf(location),
        ...(isFull ? [] : [`--max-open-streams=${MOST_STREAMS}`]),
      ],
      [`--max-old-space-size=${HEAP_MEGABYTES}`],
    );
    url = (await server.printed(/ready at/)).split(' ').at(-1)!;
  }, 120_000);
  afterAll(() => server?.kill('SIGKILL'));

  async function post(path: string, body = '') {
    const headers = { 'content-type': 'application/json' };
    const response = await fetch(url + path, { method: 'POST', headers, body });
    return { status: response.status, text: await response.text() };
  }
  const perform = (task: object) => post('/perform', JSON.stringify(task));
  const vitals = async () => JSON.parse((await post('/vitals')).text);
  const read = async (group: string, id: string) =>
    JSON.parse((await post('/read', JSON.stringify({ group, id }))).text).value;

  async function expectDelivery(topic: string, value: unknown) {
    const id = `check-${checks++}`;
    expect((await perform({ topic, id, value })).status).toBe(200);
    await until(async () => expect(await read('received', id)).toEqual({ topic, value }));
  }

  /** A test after which the server is healthy, works a job, and has stayed within its memory. */
  function survives(name: string, attempt: () => Promise<void>): void {
    it(name, { timeout: isFull ? 900_000 : 180_000 }, async () => {
      const before = await vitals();
      await attempt();
      expect((await fetch(`${url}/healthz`)).status).toBe(200);
      await expectDelivery('plain', name);
      const { peakBytes, inherited } = await vitals();
      expect((peakBytes - before.bytes) / MEGABYTE).toBeLessThan(MOST_GROWTH_MEGABYTES);
      expect(inherited).toEqual([]);
      expect(server.matching(/"level":"error"|Warning/)).toEqual([]);
    });
  }

  // No store has a part in these.
  if (store.kind === 'embedded') {
    describe('a body', () => {
      const tooLarge = refusal(413, 'limits.maxBodyBytes');

      survives('may have 1 MB, and not a byte more, declared or not', async () => {
        expect((await post('/accept', spaces)).status).toBe(200);
        expect((await upload(url, CHUNKED, [megabyteChunk, LAST_CHUNK])).status).toBe(200);
        expect(await post('/accept', `${spaces} `)).toEqual(tooLarge);
        const pieces = [megabyteChunk, Buffer.from(chunkOf(' '))];
        expect(await upload(url, CHUNKED, pieces)).toEqual(tooLarge);
      });

      survives('of 4 GB is refused while it is being sent', async () => {
        const declared = headOf('POST /accept', `content-length: ${4096 * MEGABYTE}`);
        expect(await upload(url, declared, copies(4096, Buffer.from(spaces)))).toEqual(tooLarge);
        expect(await upload(url, CHUNKED, copies(4096, megabyteChunk))).toEqual(tooLarge);
      });

      survives('of 12 MB is refused to 64 clients at once', async () => {
        const uploads = range(0, 64).map(() => upload(url, CHUNKED, copies(12, megabyteChunk)));
        // With no declared length, a body may run out of room before it shows itself too large.
        const statuses = (await Promise.all(uploads)).map(({ status }) => status);
        expect(new Set(statuses).add(503)).toEqual(new Set([413, 503]));
      });

      survives('that comes a byte at a time takes no more room for that', async () => {
        const bytes = Buffer.from(chunkOf(' ').repeat(MEGABYTE));
        const sockets = await Promise.all(range(0, 2).map(() => connectTo(url)));
        const answers = sockets.map(answerOn);
        const sendAll = (piece: string | Buffer) =>
          Promise.all(sockets.map((socket) => new Promise((sent) => socket.write(piece, sent))));
        for (const piece of [CHUNKED, bytes, LAST_CHUNK]) await sendAll(piece);
        expect(await Promise.all(answers)).toMatchObject(copies(2, { status: 200 }));
      });

      survives('may nest 100 levels, and no more', async () => {
        expect((await post('/accept', nested(100))).status).toBe(200);
        const objects = `${'{"a":'.repeat(100_000)}1${'}'.repeat(100_000)}`;
        for (const body of [nested(101), nested(100_000), objects]) {
          expect(await post('/accept', body)).toEqual(refusal(400, 'limits.maxDepth'));
        }
      });

      survives('that zod would find a million faults in is refused at the first', async () => {
        const body = JSON.stringify(copies(340_000, {}));
        expect(await post('/people', body)).toEqual(refusal(400, '"path":"0.name"'));
      });

      survives('with 100,000 faults gets a short answer', async () => {
        const { status, text } = await post('/names', JSON.stringify(copies(100_000, 1)));
        const { error, issues } = JSON.parse(text);
        expect([status, issues.length]).toEqual([400, 100]);
        expect(error).toContain('first 100 of 100000');
      });
    });
  }

  describe('a message or a value', () => {
    const targets = [
      { topic: 'plain' },
      { group: 'refused' },
      { stream: 'news', group: 'refused' },
    ];

    survives('is refused over 1 MB or 100 levels, and nothing is written', async () => {
      for (const target of targets) {
        const send = (shape: object) => perform({ ...target, id: 'refused', ...shape });
        for (const characters of [MEGABYTE, 20 * MEGABYTE]) {
          expect(await send({ characters })).toEqual(refusal(422, 'limits.maxBodyBytes'));
        }
        expect(await send({ depth: 101 })).toEqual(refusal(422, 'limits.maxDepth'));
        expect(await send({ depth: 100_000 })).toEqual(refusal(422, 'nests'));
      }
      await expectDelivery('plain', 'x'.repeat(MEGABYTE - 100));
      expect([await read('refused', 'refused'), await read('received', 'refused')]).toEqual([
        null,
        null,
      ]);
      const { events } = await follow(`${url}/streams/news/refused`);
      await until(() => expect(events).toEqual([{ type: 'snapshot', items: [] }]));
    });

    survives('cannot pass a limit by updates', async () => {
      const set = (path: string, value: unknown) =>
        perform({ group: 'grown', id: 'a', operations: [{ type: 'set', path, value }] });
      const half = 'x'.repeat(MEGABYTE / 2);
      expect((await set('first', half)).status).toBe(200);
      expect(await set('second', half)).toEqual(refusal(422, 'limits.maxBodyBytes'));
      for (const depth of [101, 100_000]) {
        expect(await set(copies(depth, 'a').join('.'), 1)).toEqual(refusal(422, 'nests'));
      }
      expect(await read('grown', 'a')).toEqual({ first: half });
    });

    survives('keeps NUL and lone surrogates, also in its keys', async () => {
      const texts = ['a\0b', '\ud800', '\udc00\ud800', '\ufffd', '\\u0000'];
      const { events } = await follow(`${url}/streams/news/odd`);
      for (const text of texts) {
        const value = { [text]: text };
        await expectDelivery('plain', value);
        await perform({ group: text, id: text, value });
        await perform({ stream: 'news', group: 'odd', id: text, value });
      }
      for (const text of texts) expect(await read(text, text)).toEqual({ [text]: text });
      const changes = texts.map((text) => ({ id: text, data: { [text]: text } }));
      await until(() => expect(events.slice(1)).toMatchObject(changes));
    });

    survives('has no path to a prototype', async () => {
      const item = { group: 'paths', id: 'a' };
      for (const path of ['__proto__.x', 'constructor.prototype.x', 'a.prototype', 'a.__proto__']) {
        for (const type of ['set', 'merge', 'increment', 'decrement', 'remove']) {
          const operations = [{ type, path, value: { x: 1 } }];
          expect(await perform({ ...item, operations })).toEqual(
            refusal(422, 'may not go through'),
          );
        }
      }
      expect(await read('paths', 'a')).toBeNull();

      // As a key of a value, such a name is only text.
      const json = '{"__proto__":{"x":1},"constructor":{"prototype":{"x":1}}}';
      await perform({ ...item, operations: JSON.parse(json) });
      expect(JSON.stringify(await read('paths', 'a'))).toBe(json);
    });

    survives('reaches a topic of any name', async () => {
      for (const topic of TOPICS) await expectDelivery(topic, 1);
    });
  });

  describe.runIf(isFull)('much data', () => {
    const bulk = async (task: object) =>
      expect((await post('/bulk', JSON.stringify(task))).status).toBe(204);
    const rows = range(0, 20_000).map((id) => ({ id, name: `row ${id}`, tags: ['a'] }));

    // It comes first, as the other cases leave their data in the folder.
    if (store.kind === 'embedded') {
      survives('50 KB written 6,000 times keep the folder within 200 MB', async () => {
        const sizeOf = (file: string) =>
          statSync(join(dataDir, file), { throwIfNoEntry: false })?.size ?? 0;
        let peak = 0;
        for (const stream of [undefined, 'news']) {
          for (let round = 0; round < 60; round++) {
            await bulk({ stream, group: 'rewritten', id: 'a', count: 100, characters: 50_000 });
            const files = readdirSync(dataDir, { recursive: true, encoding: 'utf8' });
            peak = Math.max(
              peak,
              files.reduce((sum, file) => sum + sizeOf(file), 0),
            );
          }
        }
        console.log(`The folder peaked at ${Math.round(peak / MEGABYTE)} MB.`);
        expect(peak / MEGABYTE).toBeLessThan(200);
      });
    }

    for (const [kind, value] of Object.entries({ text: 'x'.repeat(900_000), rows })) {
      survives(`150 requests with 900 KB of ${kind} are each taken or told to retry`, async () => {
        const init = {
          method: 'POST',
          body: JSON.stringify(value),
          headers: { 'content-type': 'application/json' },
        };
        const ids = range(0, 150).map((index) => `${kind}-${index}`);
        const responses = await Promise.all(ids.map((id) => fetch(`${url}/keep/${id}`, init)));
        const answers = responses.map(
          ({ status, headers }) => `${status} ${headers.get('retry-after')}`,
        );
        expect(new Set(answers)).toEqual(new Set(['204 null', '503 1']));
        for (const id of ids.filter((_, index) => responses[index].ok)) {
          await eventually(async () => expect(await read('received', id)).not.toBeNull());
        }
      });
    }

    survives('60 bodies of 340,000 objects, one after another, are each let go', async () => {
      const body = JSON.stringify(copies(340_000, {}));
      for (let round = 0; round < 60; round++)
        expect((await post('/accept', body)).status).toBe(200);
    });

    survives('100,000 items of 1 KB are read in pages, and cleared', async () => {
      await bulk({ group: 'large', count: 100_000, characters: 1000 });
      expect((await post('/groups/large/count')).text).toBe('100000');
      expect((await post('/groups/large/clear')).text).toBe('0');
    });

    survives('100,000 items of 1 KB are sent as a snapshot', async () => {
      await bulk({ stream: 'news', group: 'long', count: 100_000, characters: 1000 });
      const { events } = await follow(`${url}/streams/news/long`);
      await eventually(() => expect(events[0]?.items.length).toBe(100_000), 300_000);
    });

    survives('400 messages of 900 KB behind 1,360 tiny ones are all worked', async () => {
      await bulk({ topic: 'backlog', count: 1360, characters: 4 });
      await bulk({ topic: 'backlog', count: 400, characters: 900_000 });
      await eventually(async () => expect((await post('/backlog')).text).toBe('1760'), 600_000);
    });
  });

  describe('a subscriber', () => {
    const admit = (group: string) =>
      until(async () => {
        const subscriber = await subscribeTo(url, `/streams/news/${group}`);
        expect(subscriber.status).toBe(200);
        return subscriber.socket;
      });

    async function admitMany(count: number, group: string) {
      const sockets = [];
      while (sockets.length < count) {
        const batch = range(0, Math.min(100, count - sockets.length));
        sockets.push(...(await Promise.all(batch.map(() => admit(group)))));
      }
      return sockets;
    }

    survives(`gets 503 once ${MOST_STREAMS} streams are open, which all go on`, async () => {
      const sockets = await admitMany(MOST_STREAMS, 'crowd');
      const refused = await subscribeTo(url, '/streams/news/crowd');
      expect(refused).toMatchObject(refusal(503, 'limits.maxOpenStreams'));

      const heard = new Set();
      for (const socket of sockets) {
        socket.on('data', (bytes) => bytes.includes('to all') && heard.add(socket)).resume();
      }
      await perform({ stream: 'news', group: 'crowd', id: 'a', value: 'to all' });
      await until(() => expect(heard.size).toBe(MOST_STREAMS));
      sockets[0].destroy();
      await admit('crowd');
    });

    survives('gives up its place though its request was waiting behind another', async () => {
      const socket = await connectTo(url);
      socket.write(headOf('GET /streams/news/piped').repeat(20));
      await answerOn(socket);
      socket.destroy();
      await admitMany(MOST_STREAMS, 'piped');
    });

    survives('is dropped when it falls 1 MB behind, and the others miss nothing', async () => {
      const stalled = await admitMany(50, 'flood');
      const { events } = await follow(`${url}/streams/news/flood`);
      // The system's socket buffers fill first, and their size varies.
      let written = 0;
      while (server.matching(/Dropped a client/).length < stalled.length) {
        expect(++written).toBeLessThan(100);
        await perform({ stream: 'news', group: 'flood', id: 'a', characters: MEGABYTE / 2 });
        await until(() => expect(events).toHaveLength(1 + written));
      }
      await Promise.all(stalled.map((socket) => once(socket.resume(), 'close')));
    });

    // One store will do, and this takes the embedded one seconds.
    if (store.kind === 'embedded') return;
    survives('that does not read a large snapshot holds no copy of its own', async () => {
      for (const id of range(0, 8)) {
        await perform({ stream: 'news', group: 'large', id, characters: MEGABYTE - 100 });
      }
      await admitMany(100, 'large');
    });
  });
});
