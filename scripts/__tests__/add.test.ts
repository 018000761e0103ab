import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test, vi } from 'vitest';
import { add } from '../add/add.ts';

const root = mkdtempSync(join(tmpdir(), 'triggery-add-'));
const tarballs = join(root, 'tarballs');

/** Small packages in the shape of ours, each of which exports the commit that it was built from. */
function offersAt(commit) {
  return ['core', 'react', 'testing'].map((short) => {
    const folder = join(root, 'sources', commit, short, 'package');
    const needs = short === 'core' ? [] : ['@triggery/core'];
    const name = `@triggery/${short}`;
    const peerDependencies = Object.fromEntries(needs.map((need) => [need, '0.1.0']));
    mkdirSync(folder, { recursive: true });
    writeFileSync(
      join(folder, 'package.json'),
      JSON.stringify({ name, version: '0.1.0', peerDependencies }),
    );
    writeFileSync(join(folder, 'index.js'), `module.exports = '${commit}';`);
    const file = `triggery-${short}-0.1.0-${commit}.tgz`;
    execFileSync('tar', ['-czf', join(tarballs, file), '-C', join(folder, '..'), 'package']);
    return { name, file, needs, section: short === 'testing' ? 'devDependencies' : 'dependencies' };
  });
}

let first, second;
beforeAll(() => {
  mkdirSync(tarballs);
  [first, second] = [offersAt('aaaa'), offersAt('bbbb')];
  vi.spyOn(console, 'log').mockImplementation(() => {});
  vi.stubEnv('npm_config_offline', 'true');
  vi.stubEnv('npm_config_loglevel', 'silent');
});
afterAll(() => rmSync(root, { recursive: true }));

function projectWith(text) {
  const folder = mkdtempSync(join(root, 'my project '));
  writeFileSync(join(folder, 'package.json'), text);
  return folder;
}

const textOf = (folder) => readFileSync(join(folder, 'package.json'), 'utf8');
const installed = (folder, name) =>
  readFileSync(createRequire(join(folder, 'package.json')).resolve(name), 'utf8');

test('a package brings those that it needs, so that none is fetched from a registry', async () => {
  const project = projectWith('{}');
  await add(project, ['@triggery/react', 'testing'], first, tarballs);

  expect(JSON.parse(textOf(project))).toEqual({
    dependencies: {
      '@triggery/core': 'file:vendor/triggery-core-0.1.0-aaaa.tgz',
      '@triggery/react': 'file:vendor/triggery-react-0.1.0-aaaa.tgz',
    },
    devDependencies: { '@triggery/testing': 'file:vendor/triggery-testing-0.1.0-aaaa.tgz' },
  });
  expect(installed(project, '@triggery/core')).toContain('aaaa');
});

test.each(['npm', 'pnpm'])('a later commit replaces every package under %s', async (manager) => {
  const project = projectWith('{}');
  if (manager === 'pnpm') writeFileSync(join(project, 'pnpm-lock.yaml'), '');
  await add(project, ['react'], first, tarballs);
  writeFileSync(join(project, 'vendor/mine.tgz'), '');
  await add(project, [], second, tarballs);

  expect(installed(project, '@triggery/core')).toContain('bbbb');
  expect(installed(project, '@triggery/react')).toContain('bbbb');
  expect(readdirSync(project).includes('package-lock.json')).toBe(manager === 'npm');
  expect(readdirSync(join(project, 'vendor'))).toEqual([
    'mine.tgz',
    'triggery-core-0.1.0-bbbb.tgz',
    'triggery-react-0.1.0-bbbb.tgz',
  ]);
});

test('a manifest saved on Windows keeps its style, and a package keeps its section', async () => {
  const project = projectWith(
    '\uFEFF{\r\n\t"devDependencies": {\r\n\t\t"@triggery/core": "^0.10.0"\r\n\t}\r\n}\r\n',
  );
  await add(project, [], first, tarballs);

  expect(textOf(project)).toBe(
    '{\r\n\t"devDependencies": {\r\n\t\t"@triggery/core": "file:vendor/triggery-core-0.1.0-aaaa.tgz"\r\n\t}\r\n}\r\n',
  );
});

test.each([
  ['{}', ['core', 'raect'], 'There is no package "raect". Choose from: core, react, testing.'],
  ['{}', [], 'Name the packages to add'],
  ['{ "dependencies": { "triggery": "git+file:///x" } }', ['react'], 'a second engine'],
  ['{ "name": "app", }', ['core'], 'package.json is not valid JSON'],
])('%s with %j is refused, and nothing is written', async (text, words, message) => {
  const project = projectWith(text);

  await expect(add(project, words, first, tarballs)).rejects.toThrow(message);
  expect(readdirSync(project)).toEqual(['package.json']);
  expect(textOf(project)).toBe(text);
});

test('a package.json in Latin-1 is refused, as writing it again would lose its accents', async () => {
  const project = projectWith(Buffer.from('{ "author": "Zoë" }', 'latin1'));
  await expect(add(project, ['core'], first, tarballs)).rejects.toThrow('Save it as UTF-8');
});

test('a failed install keeps the tarballs that the lockfile still names', async () => {
  const project = projectWith('{}');
  await add(project, ['core'], first, tarballs);
  const manifest = JSON.parse(textOf(project));
  manifest.dependencies.broken = 'file:missing.tgz';
  writeFileSync(join(project, 'package.json'), JSON.stringify(manifest));

  await expect(add(project, [], second, tarballs)).rejects.toThrow('`npm install` failed');
  expect(readdirSync(join(project, 'vendor'))).toContain('triggery-core-0.1.0-aaaa.tgz');
});
