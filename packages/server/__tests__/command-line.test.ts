import { existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { runCommandLine } from '../src/cli/command-line.ts';
import { eventually, scratchFolder, writeFiles } from './support/processes.ts';

vi.setConfig({ testTimeout: 120_000, hookTimeout: 60_000 });

let output = '';

beforeEach(() => {
  output = '';
  const collect = (text: unknown) => Boolean((output += `${text}\n`));
  vi.spyOn(console, 'log').mockImplementation(collect);
  vi.spyOn(console, 'error').mockImplementation(collect);
  vi.spyOn(process.stdout, 'write').mockImplementation(collect);
  vi.spyOn(process.stderr, 'write').mockImplementation(collect);
  vi.stubEnv('DATABASE_URL', '');
  return () => vi.restoreAllMocks();
});

async function run(...args: string[]) {
  output = '';
  return { code: await runCommandLine(args), output };
}

/** Serves in this process; `process-lifecycle.test.ts` sends real signals to a real one. */
async function serve(...args: string[]) {
  const listeners = process.listeners('SIGTERM');
  const ended = run(...args, '--port=0');
  const url = await Promise.race([
    eventually(() => /ready at (\S+)/.exec(output)![1]!),
    ended.then(() => Promise.reject(new Error(output))),
  ]);
  const onSignal = process.listeners('SIGTERM').find((each) => !listeners.includes(each))!;
  async function stop() {
    if (process.listeners('SIGTERM').includes(onSignal)) onSignal('SIGTERM');
    expect((await ended).code).toBe(0);
  }
  onTestFinished(stop);
  const request = (path: string, init?: RequestInit) => fetch(new URL(path, url), init);
  return { url, stop, request, json: async (path: string) => (await request(path)).json() };
}

function routeStep(name: string, body = `'${name}'`, preamble = '') {
  return `import { http, step } from '@triggery/server';
    ${preamble}
    export const { config, handler } = step(
      { name: '${name}', triggers: [http('GET', '/${name}')] },
      async () => ({ status: 200, body: [${body}] }),
    );`;
}

test('--version gives the version of the package, and no arguments give the help', async () => {
  const { version } = JSON.parse(readFileSync(new URL('../package.json', import.meta.url), 'utf8'));
  expect(await run('--version')).toEqual({ code: 0, output: `${version}\n\n` });
  expect(await run()).toEqual({ code: 0, output: expect.stringContaining('dead-letters') });
  expect((await run('dev', '--help')).output).toMatch(/--port[^]*3111[^]*DATABASE_URL/);
});

test.each([
  [['strat'], 'Did you mean start?'],
  [['start', '--port=http'], 'Give a whole number from 0 to 65535.'],
  [['start', '--port=65536'], 'Give a whole number from 0 to 65535.'],
  [['start', 'no-such-folder'], 'There is no folder "no-such-folder".'],
  [['start', '--data='], 'Name a folder.'],
  [['dev', 'no-such-folder'], 'There is no folder "no-such-folder".'],
  [['start', '--middleware=gone.ts'], 'There is no file "gone.ts"'],
  [['dead-letters'], 'Usage: triggery-server dead-letters'],
  [['dead-letters', 'drop'], 'Give either the ids of the dead letters to drop, or --all.'],
  [['dead-letters', 'retry', 'a', '--all'], 'Give either the ids'],
  [['dead-letters', 'list', '--data=no-such-store'], 'There is no store in "no-such-store".'],
])('%j fails and says why', async (args, message) => {
  expect(await run(...args)).toEqual({ code: 1, output: expect.stringContaining(message) });
});

describe('start-up stops, naming the file, at', () => {
  const badCron = `export const config = { name: 'a', triggers: [{ type: 'cron', expression: 'often' }] };
    export const handler = () => {};`;

  test.each([
    ['a syntax error', { 'a.step.ts': 'export const = 1' }, /a\.step\.ts could not be loaded/],
    ['a throw', { 'a.step.js': 'throw "no key"' }, /a\.step\.js could not be loaded: no key/],
    ['a missing import', { 'a.step.ts': 'import "./gone.ts"' }, /a\.step\.ts could not[^]*gone/],
    [
      'no handler',
      { 'a.step.ts': 'export const config = {}' },
      /a\.step\.ts does not export handler/,
    ],
    ['an empty stream file', { 'a.stream.ts': '' }, /a\.stream\.ts does not export config/],
    ['a bad schedule', { 'a.step.ts': badCron }, /a\.step\.ts/],
    [
      'a bad config in step()',
      { 'a.step.ts': routeStep('a').replace('GET', 'FETCH') },
      /a\.step\.ts/,
    ],
    [
      'a name used twice',
      { 'a.step.ts': routeStep('a'), 'b.step.ts': routeStep('a') },
      /b\.step\.ts/,
    ],
    [
      'Latin-1',
      { 'a.step.ts': Buffer.from(routeStep('é'), 'latin1') },
      /a\.step\.ts.*Save it as UTF-8/,
    ],
    [
      'UTF-16',
      { 'a.step.ts': Buffer.from(`\uFEFF${routeStep('a')}`, 'utf16le') },
      /a\.step\.ts.*Save it as UTF-8/,
    ],
    [
      'other endings',
      { 'a.step.TS': '', 'b.stream.mjs': '' },
      /a\.step\.TS is not loaded[^]*b\.stream\.mjs is not loaded/,
    ],
    ['a folder with no steps', { 'a.ts': '' }, /holds no steps/],
  ])('%s', async (_fault, files, message) => {
    const root = scratchFolder(files);
    const result = await run('start', root, '--port=0', `--data=${join(root, 'data')}`);
    expect(result).toEqual({ code: 1, output: expect.stringMatching(message) });
    expect(existsSync(join(root, 'data'))).toBe(false);
  });
});

test('dev follows edits, new files, removals and imports, and outlives a faulty edit', async () => {
  const importShared = `import { shared } from '../shared.ts';`;
  const root = scratchFolder({
    'package.json': '{ "type": "module" }',
    'shared.ts': 'export const shared = { word: await Promise.resolve("old"), loads: 0 };',
    'steps/a.step.ts': `\uFEFF${routeStep('a', 'shared', `${importShared}\r\nshared.loads++;`)}`,
    'steps/b.step.js': routeStep('b', '1', `${importShared} shared.loads++;`),
    'steps/node_modules/c.step.ts': 'throw new Error("An installed file was loaded.")',
  });
  const server = await serve('dev', join(root, 'steps'), '--data=:memory:');
  const answers = (path: string, value: unknown) =>
    eventually(async () => expect(await server.json(path)).toEqual([value]));
  expect(await server.json('/a')).toEqual([{ word: 'old', loads: 2 }]);
  expect((await server.request('/__triggery')).status).toBe(200);

  writeFiles(root, { 'steps/b.step.js': routeStep('b', '2') });
  await answers('/b', 2);
  writeFiles(root, { 'shared.ts': 'export const shared = { word: "new", loads: 0 };' });
  await answers('/a', { word: 'new', loads: 1 });

  writeFiles(root, { 'steps/more/d.step.ts': 'export const = 1' });
  await eventually(() => expect(output).toMatch(/d\.step\.ts could not be[^]*keep running/));
  expect(await server.json('/b')).toEqual([2]);

  writeFiles(root, {
    'steps/more/d.step.ts': 'console.log("stuck"); await new Promise(() => {});',
  });
  await eventually(() => expect(output).toMatch(/^stuck/m));
  writeFiles(root, { 'steps/more/d.step.ts': routeStep('d') });
  await answers('/d', 'd');
  expect(output).toMatch(/d\.step\.ts has not loaded after/);

  rmSync(join(root, 'steps/b.step.js'));
  await eventually(async () => expect((await server.request('/b')).status).toBe(404));
});

test('dev follows JavaScript and JSON imports, and aborts a job that holds up a reload', async () => {
  const helpers = (word: string) => ({
    'lib/inner.js': `export const inner = await Promise.resolve('${word}');`,
    'lib/common.cjs': `exports.common = '${word}';`,
    'lib/data.json': `{ "word": "${word}" }`,
  });
  const jobStep = (work: string) => `import { http, queue, step } from '@triggery/server';
    export const { config, handler } = step(
      { name: 'Job', triggers: [http('GET', '/job'), queue('job')] },
      (_, ctx) => ctx.match({ http: () => ctx.enqueue({ topic: 'job' }), queue: () => ${work} }),
    );`;
  const root = scratchFolder({
    ...helpers('old'),
    'package.json': '{ "type": "module" }',
    'node_modules/installed/index.js': 'exports.installed = { loads: 0 };',
    'middleware.js': 'export const middleware = [];',
    'steps/outer.js': `export { inner } from '../lib/inner.js';`,
    'steps/job.step.ts': jobStep(`new Promise(() => console.log('hanging'))`),
    'steps/a.step.ts': routeStep(
      'a',
      '[inner, common, data.word, installed.loads > 1]',
      `import { installed } from 'installed';
      import { common } from '../lib/common.cjs';
      import data from '../lib/data.json';
      import { inner } from './outer.js';
      installed.loads++;`,
    ),
  });
  const flags = ['--data=:memory:', `--middleware=${join(root, 'middleware.js')}`];
  const server = await serve('dev', join(root, 'steps'), ...flags);
  const words = ['old', 'old', 'old'];
  expect(await server.json('/a')).toEqual([[...words, false]]);
  for (const [index, [file, text]] of Object.entries(helpers('new')).entries()) {
    writeFiles(root, { [file]: text });
    words[index] = 'new';
    await eventually(async () => expect(await server.json('/a')).toEqual([[...words, true]]));
  }
  writeFiles(root, { 'middleware.js': 'export const middleware = [ ];' });
  await eventually(() => expect(output).toMatch(/Restart to apply .*middleware\.js/));

  await server.request('/job');
  await eventually(() => expect(output).toMatch(/^hanging/m));
  writeFiles(root, { 'steps/job.step.ts': jobStep(`console.log('mended')`) });
  await eventually(() => expect(output).toMatch(/Aborting step "Job"[^]*^mended/m));
});

test.each([
  ['export default [];', 'does not export a list of middleware'],
  ['export const middleware = [function make() {}];', 'does not export a list of middleware'],
  ['export const middleware = [], shutdown = 1;', '"shutdown" that is not a function'],
])('--middleware refuses a file with %j', async (text, message) => {
  const file = join(scratchFolder({ 'middleware.ts': text }), 'middleware.ts');
  const result = await run('start', `--middleware=${file}`);
  expect(result).toEqual({ code: 1, output: expect.stringContaining(message) });
});

test('start runs flat steps as they are written, names those in Python, and reads --env-file', async () => {
  const root = scratchFolder({
    '.env': '\ufeffFROM_FILE="a b"\r\nFROM_SHELL=file\r\n',
    'score_step.py': '',
    'python_modules/installed_step.py': '',
    'wait.step.ts': `export const config = { type: 'noop', name: 'Wait' };`,
    'env.step.ts': `import { ApiRouteConfig, Handlers } from '@triggery/server';
      const body = [process.env.FROM_FILE, process.env.FROM_SHELL];
      export const config: ApiRouteConfig = { type: 'api', name: 'Env', method: 'GET', path: '/' };
      export const handler: Handlers['Env'] = async () => ({ status: 200, body });`,
  });
  vi.stubEnv('FROM_FILE', undefined);
  vi.stubEnv('FROM_SHELL', 'shell');
  const flags = [
    `--env-file=${root}/.env`,
    '--cors=http://a.test, http://b.test',
    '--keep-alive-timeout=7',
  ];
  const server = await serve('start', root, '--data=:memory:', '--shutdown-timeout=600', ...flags);
  const response = await server.request('/', { headers: { origin: 'http://b.test' } });
  expect(await response.json()).toEqual(['a b', 'shell']);
  expect(Object.fromEntries(response.headers)).toMatchObject({
    'access-control-allow-origin': 'http://b.test',
    'keep-alive': 'timeout=7',
  });
  expect(output.match(/\w+\.py is skipped/g)).toEqual(['score_step.py is skipped']);
});

test('--env-file may name the database, and must be UTF-8', async () => {
  const line = 'DATABASE_URL=postgres://app@/app?host=/no/such/folder';
  const root = scratchFolder({ plain: line, wide: Buffer.from(`\ufeff${line}`, 'utf16le') });
  const listWith = async (file) =>
    (await run('dead-letters', 'list', `--env-file=${root}/${file}`)).output;
  vi.stubEnv('DATABASE_URL', undefined);
  expect(await listWith('absent')).toContain('no such file');
  expect(await listWith('wide')).toContain('Name a file of UTF-8 text');
  expect(await listWith('plain')).toMatch(/Could not connect to PostgreSQL.*no\/such\/folder/);
});

test('start loads a step that has no triggers and no handler, and a route with an escape', async () => {
  const root = scratchFolder({
    'note.step.ts': `export const config = { name: 'By hand', triggers: [] };`,
    'spaced.step.ts': routeStep('a%20c'),
  });
  const server = await serve('start', root, '--data=:memory:');
  expect(await server.json('/a%20c')).toEqual(['a%20c']);
});

test('retry --all keeps the order of a group, and goes on past a letter that nothing would run', async () => {
  const failing = (topics: string[], fails: boolean) => `
    import { http, queue, step } from '@triggery/server';
    const fifo = { infrastructure: { queue: { type: 'fifo', maxRetries: 0 } } };
    const queues = ${JSON.stringify(topics)}.map((topic) => queue(topic, fifo));
    export const { config, handler } = step(
      { name: 'Work', triggers: [http('GET', '/go'), ...queues] },
      async (input, ctx) => {
        if (ctx.trigger.type === 'queue') {
          console.log('working on ' + input);
          if (${fails}) throw new Error('No');
          return;
        }
        await ctx.enqueue({ topic: 'old', data: 0 });
        for (const data of [1, 2, 3]) await ctx.enqueue({ topic: 'kept', data });
      },
    );`;
  const root = scratchFolder({ 'work.step.ts': failing(['old', 'kept'], true) });
  const data = `--data=${join(root, '.data')}`;
  const worked = () => output.match(/(?<=^working on )\d/gm);
  const first = await serve('start', root, data);
  await first.request('/go');
  await eventually(() => expect(worked()).toHaveLength(4));
  await first.stop();

  writeFiles(root, { 'work.step.ts': failing(['kept'], false) });
  const second = await serve('dev', root, data);
  const page = await (await second.request('/__triggery/dead-letters')).text();
  const [, action] = /class="code">old<[^]*?action="([^"]+)"/.exec(page)!;
  const headers = { origin: new URL(second.url).origin };
  const answer = await second.request(action!, { method: 'POST', headers });
  expect(await answer.text()).toContain('That dead letter was kept');
  await second.stop();

  const retried = await run('dead-letters', 'retry', '--all', data);
  expect(retried).toEqual({ code: 1, output: expect.stringContaining('subscribes to "old"') });
  await serve('start', root, data);
  await eventually(() => expect(worked()).toEqual(['1', '2', '3']));
});

test('start obeys its flags, and dead-letters lists, retries and drops what failed', async () => {
  const root = scratchFolder({
    'middleware.ts': `const runs: string[] = [];
      export const middleware = [{ name: 'count', onRunStart: (run) => runs.push(run.triggerId) }];
      export const shutdown = async () => console.log('runs: ' + (await runs.length));`,
    'fail.step.ts': `import { http, queue, step } from '@triggery/server';
      const once = { infrastructure: { queue: { maxRetries: 0 } } };
      export const { config, handler } = step(
        { name: 'Fail', triggers: [http('POST', '/fail'), queue('fail', once)], enqueues: ['fail'] },
        async (input, ctx) => {
          if (ctx.trigger.type === 'queue') {
            console.log('failing ' + input);
            throw new Error('No\\u001b[2J\\nluck');
          }
          await ctx.enqueue({ topic: 'fail', data: input.body });
          return { status: 202, body: {} };
        },
      );`,
  });
  const data = `--data=${join(root, '.data')}`;
  const deadLetters = (...args: string[]) => run('dead-letters', ...args, data);
  const headers = { 'content-type': 'application/json' };

  const flags = [
    '--openapi',
    '--max-body-bytes=50',
    '--host=',
    `--middleware=${root}/middleware.ts`,
  ];
  const server = await serve('start', root, data, ...flags);
  const post = (body: string) => server.request('/fail', { method: 'POST', headers, body });
  expect(server.url).toMatch(/^http:\/\/127\.0\.0\.1:\d+/);
  expect((await server.request('/__triggery')).status).toBe(404);
  expect((await server.json('/openapi.json')).paths).toHaveProperty('/fail');
  expect((await post(JSON.stringify('x'.repeat(60)))).status).toBe(413);
  for (const body of ['1', '2', '3']) await post(body);
  await eventually(() => expect(output.match(/^failing/gm)).toHaveLength(3));
  await server.stop();
  expect(output).toContain('runs: 6');

  const shown = (await deadLetters('list', '--limit=1')).output;
  expect(shown).toMatch(/step +Fail[^]*No\\u001b\[2J\\u000aluck[^]*There are more/);
  const [first] = JSON.parse((await deadLetters('list', '--json')).output);
  expect(await deadLetters('retry', 'unknown', first.id)).toEqual({
    code: 1,
    output: expect.stringMatching(
      `Queued again: ${first.id}\nError: There is no dead letter unknown`,
    ),
  });
  expect((await deadLetters('drop', '--all')).output.match(/^Dropped/gm)).toHaveLength(2);
  expect((await deadLetters('list')).output).toBe('There are no dead letters.\n');

  await serve('start', root, data);
  await eventually(() => expect(output.match(/^failing.*/gm)).toEqual([`failing ${first.data}`]));
});
