import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import manifest from '../package.json' with { type: 'json' };
import { createProject, isKnownTemplate, scaffoldTrigger } from '../src/index.ts';
import { triggery, writeProject } from './support/project.ts';

const tarball = (name: string) => `triggery-${name}-${manifest.version}.tgz`;
const manifestIn = (folder: string) =>
  JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));

const templates = ['vite-react', 'vite-solid', 'vite-vue', 'next-app', 'expo'] as const;

test.each(templates)('%s takes no Triggery package from a registry', async (template) => {
  const cwd = writeProject();
  const { directory } = await createProject({ directory: 'Mon Café', template, cwd });
  const { name, dependencies, devDependencies } = manifestIn(directory);
  expect(name).toBe('mon-cafe');
  expect(dependencies['@triggery/core']).toBe(`file:vendor/${tarball('core')}`);
  for (const [key, range] of Object.entries({ ...dependencies, ...devDependencies })) {
    expect(range).toMatch(key.includes('triggery') ? /^file:vendor\// : /^\d/);
  }
  expect(readdirSync(directory)).toContain('.gitignore');
  expect(isKnownTemplate(template)).toBe(true);
});

test.each(templates)('%s has a trigger that is wired up, and its test', async (template) => {
  const { directory } = await createProject({ directory: 'app', template, cwd: writeProject() });
  const { stdout } = await triggery('check', '--strict', directory);
  expect(stdout).toMatch(/Checked 1 trigger .* no problems/);
  expect(readdirSync(join(directory, 'src/triggers'))).toContain('search.trigger.test.ts');
  expect(existsSync(join(directory, 'src/style.css'))).toBe(template !== 'expo');
});

test('a folder that starters share is no template', async () => {
  const { stderr } = await triggery('create', join(writeProject(), 'app'), '--template', 'shared');
  expect(stderr).toContain('Unknown --template');
});

test('the package itself depends on no Triggery package', () => {
  expect(JSON.stringify({ ...manifest, name: '', devDependencies: {} })).not.toContain(
    '@triggery/',
  );
});

test('without --from, create gives the git command, and the tarballs to copy otherwise', async () => {
  const app = join(writeProject(), 'app');
  const { stdout } = await triggery('create', app);
  expect(stdout).toContain(`Scaffolded @triggery/cli/starters/vite-react → ${app}`);
  expect(stdout).toMatch(/^ {2}npx git\+\S+\n {2}npm run dev$/m);
  expect(stdout).toContain(join(app, 'vendor'));
  expect(stdout).toContain(tarball('react'));
});

test('--from points at the tarballs, and writes nothing if one is missing', async () => {
  const from = writeProject(
    Object.fromEntries(
      ['core', 'devtools', 'react', 'cli', 'testing'].map((name) => [tarball(name), '']),
    ),
  );
  const app = join(from, 'app');
  expect((await triggery('create', app, '--from', from)).stderr).toContain(
    `lacks ${tarball('vite')}`,
  );
  expect(existsSync(app)).toBe(false);
  const { stdout } = await triggery('create', '--from', from, '--template', 'next-app', app);
  expect(stdout).toMatch(/new folder:\s+npm install\s+npm run dev/);
  expect(manifestIn(app).dependencies['@triggery/core']).toBe(
    `file:${join(from, tarball('core'))}`,
  );
});

test('a folder that is not empty needs --force, which keeps its other files', async () => {
  const app = writeProject({ 'notes.txt': 'mine' });
  expect((await triggery('create', app)).stderr).toContain('is not empty');
  expect((await triggery('create', join(app, 'notes.txt'), '--force')).stderr).toContain(
    'is a file',
  );
  expect(readdirSync(app)).toEqual(['notes.txt']);
  expect((await triggery('create', app, '--force')).code).toBe(0);
  expect(readdirSync(app)).toEqual(expect.arrayContaining(['notes.txt', 'package.json']));
});

test('scaffold writes a stub once', async () => {
  const cwd = writeProject();
  const path = await scaffoldTrigger({ name: 'newMessage', cwd });
  expect(path).toBe(join(cwd, 'src/triggers/new-message.trigger.ts'));
  expect(readFileSync(path, 'utf8')).toContain('export const newMessageTrigger = createTrigger<');
  await expect(scaffoldTrigger({ name: 'new-message', cwd })).rejects.toThrow('already exists');
  await expect(scaffoldTrigger({ name: '../up', cwd })).rejects.toThrow('cannot become');
  const { stdout } = await triggery('scaffold', 'trigger', 'ping', '--out-dir', cwd);
  expect(stdout).toMatch(/^Created .*ping\.trigger\.ts\n$/);
});

test('a stub is curried, and check asks only for its event to be fired', async () => {
  const cwd = writeProject();
  const path = await scaffoldTrigger({ name: 'ping', cwd });
  expect(readFileSync(path, 'utf8')).toContain('}>()({');
  const { code, stdout } = await triggery('check', cwd);
  expect(stdout).toMatch(/\[unfired-event\]\s+Checked .* 0 errors, 1 warning,/);
  expect(code).toBe(0);
});
