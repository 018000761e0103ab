import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { readManifest } from '../../../scripts/manifest.ts';
import { membersOf, repoRoot } from '../../../tooling/packages.ts';
import { check, findingsIn, triggery, writeProject } from './support/project.ts';

// An example that exports its triggers is checked through the apps that import them.
const apps = membersOf('examples').filter((example) => !readManifest(example).exports);

test.each(apps)('%s passes with --strict', async (project) => {
  const { code, stdout } = await triggery('check', '--strict', project);
  expect(stdout).toMatch(/Checked [1-9]\d* triggers? /);
  expect(code, stdout).toBe(0);
});

test.each([
  [
    'unheard-event',
    'triggers/echo-reply.trigger.ts',
    "fire('message-received'",
    "fire('message-recieved'",
  ],
  ['unfired-event', 'components/TopBar.tsx', 'useEvent(incidentDrill', 'useRunning(incidentDrill'],
  ['missing-condition', 'components/App.tsx', 'useCondition(notify', 'useCondition(fileMessage'],
  ['unhandled-action', 'components/TopBar.tsx', "'playSound'", "'hideToast'"],
  ['duplicate-id', 'triggers/echo-reply.trigger.ts', "'echo-reply'", "'incident-drill'"],
  [
    'payload-conflict',
    'triggers/echo-reply.trigger.ts',
    'events: ChatEvents',
    "events: { 'message-sent': string }",
  ],
])('%s planted in the chat example is its only finding', async (kind, file, right, wrong) => {
  const root = writeProject();
  cpSync(join(repoRoot, 'examples/chat/src'), root, { recursive: true });
  writeFileSync(join(root, file), readFileSync(join(root, file), 'utf8').replace(right, wrong));
  const kinds = (await findingsIn(root)).map((finding) => finding.split(' ')[2]);
  expect([...new Set(kinds)]).toEqual([kind]);
});

test('a warning names its place, cause and fix, and fails only with --strict', async () => {
  const root = writeProject({ 'a.ts': `\ncreateTrigger({ id: 'a', required: ['us\\u009ber'] });` });
  const { code, stdout } = await triggery('check', root);
  expect(stdout).toContain(
    'a.ts:2:37 warning: Trigger "a" requires "us\\u009ber", which nothing provides. Provide',
  );
  expect(stdout).toContain('Checked 1 trigger in 1 file: 0 errors, 1 warning, 0 unknown.');
  expect(code).toBe(0);
  expect((await triggery('check', root, '--strict')).code).toBe(1);
});

test('an unknown name passes even --strict, and no code runs', async () => {
  const root = writeProject({ 'a.js': `runtime.fire(name); throw new Error('ran');` });
  expect(await triggery('check', root, '--strict')).toMatchObject({ code: 0, stderr: '' });
});

test('a folder with nothing to check does not pass', async () => {
  const { code, stderr } = await triggery('check', writeProject({ 'notes.txt': '' }));
  expect(stderr).toContain('has no .ts');
  expect(code).toBe(1);
});

describe('however a file is saved', () => {
  const code = `// é\ncreateTrigger({\n  id: 'a',\n  required: ['café'],\n});\n`;
  const finding = 'a.ts:4 warning missing-condition café';
  const utf16 = Buffer.from(`\uFEFF${code}`, 'utf16le');

  test.each([
    ['CRLF', code.replaceAll('\n', '\r\n')],
    ['a BOM', `\uFEFF${code}`],
    ['tabs and no final newline', code.replaceAll('  ', '\t').trim()],
  ])('%s changes nothing', async (_, text) => {
    expect(await check({ 'a.ts': text })).toEqual([finding]);
  });

  test.each([
    ['UTF-16', utf16],
    ['UTF-16', Buffer.from(utf16).swap16()],
    ['UTF-16', utf16.subarray(2)],
    ['Latin-1', Buffer.from(code, 'latin1')],
    ['Syntax error', `let a = ;${code}`],
  ])('%s is named as the cause', async (cause, content) => {
    const root = writeProject({ 'a.ts': content });
    expect(await findingsIn(root)).toEqual(['a.ts:1 warning unreadable-file', finding]);
    expect((await triggery('check', root)).stdout).toContain(cause);
  });
});

test('a long scan shows progress on a terminal, and clears it', async () => {
  const root = writeProject({ 'a.ts': '', 'b.ts': '' });
  let now = 0;
  const clock = vi.spyOn(performance, 'now').mockImplementation(() => (now += 1000));
  const { isTTY } = process.stderr;
  vi.stubEnv('TERM', 'xterm');
  onTestFinished(() => {
    process.stderr.isTTY = isTTY;
    clock.mockRestore();
    vi.unstubAllEnvs();
  });
  process.stderr.isTTY = false;
  expect((await triggery('check', root)).stderr).toBe('');
  process.stderr.isTTY = true;
  const { stderr } = await triggery('check', root);
  expect(stderr).toContain('Reading 2 of 2 files');
  expect(stderr.endsWith('\r\x1b[K')).toBe(true);
});
