import { execFileSync } from 'node:child_process';
import { cpSync, mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterEach, expect, test, vi } from 'vitest';
import { repoRoot } from '../../../tooling/packages.ts';
import { runLint, scaffoldTrigger } from '../src/index.ts';
import { triggery, writeProject, type Files } from './support/project.ts';

const cli = join(repoRoot, 'packages/cli');
const dynamicId = `createTrigger({ id: makeId(), events: [], handler() {} });`;

afterEach(() => vi.restoreAllMocks());

function projectWith(files: Files, packages = ['eslint']): string {
  const root = writeProject(files);
  mkdirSync(join(root, 'node_modules/@triggery'), { recursive: true });
  for (const name of packages) {
    symlinkSync(join(cli, 'node_modules', name), join(root, 'node_modules', name), 'junction');
  }
  return root;
}

function lintIn(cwd: string, ...args: string[]) {
  vi.spyOn(process, 'cwd').mockReturnValue(cwd);
  return triggery('lint', ...args);
}

test('the starters and a stub pass the recommended preset without a warning', async () => {
  const root = projectWith({});
  cpSync(join(cli, 'starters'), root, { recursive: true });
  await scaffoldTrigger({ name: 'ping', cwd: root });
  expect(await lintIn(root)).toEqual({ code: 0, stdout: '', stderr: '' });
});

test('with no config, TypeScript and Vue files get the preset and its fixes', async () => {
  const code = `createTrigger<S>({ id: 'a', events: [], handler({ actions }) { actions.show(); } });`;
  const component = `<template><p>é</p></template>\n<script lang="ts">\n${code}\n</script>\n`;
  const root = projectWith({ 'a.ts': dynamicId, 'A.vue': component });
  const { code: exitCode, stdout } = await lintIn(root, '--fix');
  expect(stdout).toContain('@triggery/no-dynamic-id');
  expect(exitCode).toBe(1);
  expect(readFileSync(join(root, 'A.vue'), 'utf8')).toBe(component.replace('show(', 'show?.('));
});

test("the project's config and its copy of the plugin win", () => {
  const config = `import triggery from '@triggery/eslint-plugin';
    export default [triggery.configs.recommended, { rules: { '@triggery/no-dynamic-id': 'warn' } }];`;
  const root = projectWith({ 'a.js': dynamicId, 'eslint.config.mjs': config }, [
    'eslint',
    '@triggery/eslint-plugin',
  ]);
  // In a process of its own, because Vitest would load a second copy of the plugin.
  const args = [join(cli, 'dist/bin.js'), 'lint', 'a.js'];
  expect(execFileSync(process.execPath, args, { cwd: root }).toString()).toContain('1 warning');
});

test("a copy of the plugin that only the project's config can reach is used", async () => {
  const plugin = pathToFileURL(join(repoRoot, 'packages/eslint-plugin/dist/index.js'));
  const config = `import triggery from '${plugin}?shared';
    export default [{ files: ['src/**'], plugins: { '@triggery': triggery } }];`;
  const root = projectWith({ 'src/a.js': dynamicId, 'eslint.config.mjs': config });
  const { code, stdout, stderr } = await lintIn(root);
  expect([code, stderr]).toEqual([1, '']);
  expect(stdout).toContain('@triggery/no-dynamic-id');
});

test('a wrong path gives 2, and an ESLint that is too old 127', async () => {
  const error = vi.spyOn(console, 'error').mockImplementation(() => {});
  expect(await runLint({ paths: ['nowhere'], cwd: projectWith({}) })).toBe(2);
  const old = writeProject({
    'node_modules/eslint/index.js': `exports.ESLint = { version: '8.57.0' };`,
  });
  expect(await runLint({ paths: [], cwd: old })).toBe(127);
  expect(error).toHaveBeenLastCalledWith(expect.stringContaining('needs ESLint 9'));
});
