import { expect, test } from 'vitest';
import manifest from '../package.json' with { type: 'json' };
import { triggery } from './support/project.ts';

const commands = ['create', 'scaffold', 'check', 'graph', 'lint', 'codemod'];

test.each(['', '-h', '--help', ...commands.map((command) => `${command} --help`)])(
  '"triggery %s" prints its usage',
  async (line) => {
    const result = await triggery(...line.split(' ').filter(Boolean));
    expect(result).toEqual({
      code: 0,
      stdout: expect.stringContaining('Usage: triggery'),
      stderr: '',
    });
  },
);

test('--version prints the version', async () => {
  expect((await triggery('--version')).stdout).toBe(`${manifest.version}\n`);
});

test.each([
  ['frobnicate', /^Unknown command: frobnicate\n\nUsage:/],
  ['create', /^Error: Missing target directory/],
  ['create app --template svelte', /^Error: Unknown --template "svelte"\. Choose from/],
  ['create app --template react-native', /The React Native starter is "expo"/],
  ['scaffold', /^Error: Missing what to scaffold/],
  ['scaffold page home', /^Error: Cannot scaffold "page"/],
  ['scaffold trigger', /^Error: Missing trigger name/],
  ['graph --format png', /^Error: .*md, dot, json, mermaid, html/],
  ['check no-such-folder', /^Error: .*no-such-folder does not exist/],
  ['check package.json', /^Error: .*is a file/],
  ['check --strcit', /^Error: unknown option '--strcit'/],
  ['codemod migrate-to-v010', /^Error: migrate-to-v010 is not shipped/],
])('"triggery %s" fails and says why', async (line, message) => {
  const result = await triggery(...line.split(' '));
  expect(result).toEqual({ code: 1, stdout: '', stderr: expect.stringMatching(message) });
});
