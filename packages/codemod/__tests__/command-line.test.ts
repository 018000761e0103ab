import { execFileSync, spawnSync } from 'node:child_process';
import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { renderTriggerStub, runCodemodCli, triggerNames } from '@triggery/codemod/internal';
import { applyPatch, parsePatch } from 'diff';
import { afterEach, describe, expect, test, vi } from 'vitest';
import manifest from '../package.json';
import { stringLiteral } from '../src/stub/text.ts';
import { component, createSandbox, read, snapshot } from './support/sandbox.ts';

const sandbox = createSandbox();
const page =
  component('useEffect(() => { id.trim(); }, [id]);\n  useEffect(() => {\n    count++;\n  });') +
  'export let count = 0;';
const startFolder = process.cwd();
afterEach(() => process.chdir(startFolder));

function enterProject(source = page) {
  const tsconfig = '{ "compilerOptions": { "lib": ["es5"] } }';
  process.chdir(sandbox.write({ 'tsconfig.json': tsconfig, 'src/Page.tsx': source }));
}

async function run(commandLine) {
  const output = { stdout: '', stderr: '' };
  const spies = Object.keys(output).map((stream) =>
    vi.spyOn(process[stream], 'write').mockImplementation((text) => (output[stream] += text)),
  );
  const code = await runCodemodCli(commandLine.split(' ').filter(Boolean));
  for (const spy of spies) spy.mockRestore();
  return { code, ...output };
}

describe('triggery-codemod', () => {
  test.each(['', '-h', '--help', 'extract-trigger --help'])('"%s" prints usage', async (line) => {
    const stdout = expect.stringMatching(/^Usage: triggery-codemod[^]*extract-trigger/);
    expect(await run(line)).toEqual({ code: 0, stdout, stderr: '' });
  });

  test.each([
    ['extract-trigger --name a', 'Error: Missing source file argument\n'],
    ['extract-trigger Page.tsx', 'Error: Missing required --name\n'],
    ['extract-trigger Page.tsx --name a --line 0', 'Give a line number, from 1.'],
    ['extract-trigger Page.tsx --nam a', "Error: unknown option '--nam'"],
    ['migrate-to-v010 --dry-run src', 'Error: migrate-to-v010 is not shipped'],
    ['rewrite', 'Unknown command: rewrite\n\nUsage:'],
  ])('"%s" fails', async (line, message) => {
    expect(await run(line)).toEqual({
      code: 1,
      stdout: '',
      stderr: expect.stringContaining(message),
    });
  });

  test('runs through a symlink', () => {
    const link = join(sandbox.root, 'triggery-codemod');
    symlinkSync(join(import.meta.dirname, '..', manifest.bin['triggery-codemod']), link);
    expect(execFileSync(link, ['--version'], { encoding: 'utf8' })).toBe(`${manifest.version}\n`);
  });
});

describe('extract-trigger', () => {
  test('says what it made, what changes and what is missing', async () => {
    enterProject();
    const { code, stdout } = await run('extract-trigger src/Page.tsx --name newMessage --line 4');
    expect(code).toBe(0);
    expect(stdout.split('\n')).toEqual([
      'Generated src/new-message.trigger.ts',
      'Add this import to the component file:',
      "  import { newMessageTrigger } from './new-message.trigger'; // already added",
      expect.stringContaining('onError, not an error boundary'),
      expect.stringContaining('cannot find @triggery/core and @triggery/react'),
      '',
    ]);
  });

  test('says so when the source file stays', async () => {
    enterProject('useEffect(() => {});');
    const { stdout } = await run('extract-trigger --name seen src/Page.tsx');
    expect(stdout).toContain("'./seen.trigger';\nThe effect is outside any component");
  });

  test('--dry-run prints the diff of what a real run writes', async () => {
    enterProject();
    const before = snapshot('.');
    const { stdout } = await run(
      'extract-trigger --dry-run --out-dir out --name seen src/Page.tsx',
    );
    expect(snapshot('.')).toEqual(before);

    await run('extract-trigger --out-dir out --name seen src/Page.tsx');
    const [created, edited] = parsePatch(stdout.split('\nGenerated')[0]);
    expect(applyPatch('', created)).toBe(read(created.newFileName));
    expect(applyPatch(page, edited)).toBe(read('src/Page.tsx'));
  });

  test('--dry-run ends quietly when its reader has had enough', () => {
    // More than a pipe holds.
    enterProject(component(`useEffect(() => {\n    // ${'long '.repeat(30_000)}\n  });`));
    const bin = join(import.meta.dirname, '..', manifest.bin['triggery-codemod']);
    const script = '"$0" extract-trigger --dry-run --name seen src/Page.tsx | head -n 1';
    expect(spawnSync('sh', ['-c', script, bin], { encoding: 'utf8' })).toMatchObject({
      stdout: '--- /dev/null\n',
      stderr: '',
    });
  });

  test('--list gives a verdict on each effect', async () => {
    enterProject();
    expect((await run('extract-trigger --list src/Page.tsx')).stdout.split('\n')).toEqual([
      'src/Page.tsx:4: can be extracted',
      expect.stringContaining('src/Page.tsx:5: cannot be extracted (line 6): "count" is assigned'),
      '',
    ]);
    enterProject('');
    expect((await run('extract-trigger --list src/Page.tsx')).stdout).toContain('No useEffect');
  });
});

describe('what the triggery command shares', () => {
  test.each([
    ['userLoggedIn', 'user-logged-in', 'userLoggedInTrigger'],
    ['HTTPError_v2', 'http-error-v2', 'httpErrorV2Trigger'],
    ['chat:new message', 'chat-new-message', 'chatNewMessageTrigger'],
    ['Café', 'café', 'caféTrigger'],
  ])('%s is named %s', (name, id, identifier) => {
    expect(triggerNames(name)).toMatchObject({ id, identifier });
  });

  test.each(["it's", '"a"', 'back\\slash\\', '\\"\\\'', 'two\nlines\u2028'])(
    '%j stays text',
    (text) => {
      expect(new Function(`return ${stringLiteral(text)}`)()).toBe(text);
    },
  );

  test('a name alone gives an empty trigger', () => {
    const stub = renderTriggerStub({ names: triggerNames('saved') });
    expect(stub).toContain("events: { 'saved': void };");
    expect(stub).toMatch(/handler\(\) \{\n {4}\/\/ TODO: .*\n {2}\},\n\}\);\n$/);
  });
});
