// @vitest-environment happy-dom
import { cpSync, existsSync, readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import { extractTrigger } from '@triggery/codemod';
import { recommended } from '@triggery/eslint-plugin';
import parser from '@typescript-eslint/parser';
import { Linter } from 'eslint';
import reactHooks from 'eslint-plugin-react-hooks';
import { Fragment, StrictMode } from 'react';
import { Project } from 'ts-morph';
import { describe, expect, test } from 'vitest';
import { bundle, play } from './support/play.ts';
import { compilerOptionsFor, createSandbox, read } from './support/sandbox.ts';

const refusals = {
  'declared-after-an-early-return.tsx': /:9: "title" does not exist after the return on line 8/,
  'effect-passed-by-name.tsx': /:6: .*first argument is not a function/,
};

const { root } = createSandbox();
cpSync(join(import.meta.dirname, 'corpus'), root, { recursive: true });
const components = readdirSync(join(root, 'components'));
const converted = components.filter((name) => !(name in refusals));
const project = new Project({ compilerOptions: compilerOptionsFor(root) });
project.addSourceFilesAtPaths(join(root, 'components/*'));

const pathOf = (component) => join(root, 'components', component);
const outDir = join(root, 'src/triggers');
const extract = (component) =>
  extractTrigger({ file: pathOf(component), name: component.split('.')[0], outDir, project });

function compileErrors() {
  const own = project.getSourceFiles().filter((file) => file.getFilePath().startsWith(root));
  const program = project.getProgram();
  return project.formatDiagnosticsWithColorAndContext(
    own.flatMap((file) => [
      ...program.getSyntacticDiagnostics(file),
      ...program.getSemanticDiagnostics(file),
    ]),
  );
}

const lintConfig = [
  recommended,
  {
    files: ['**/*.{js,jsx,ts,tsx}'],
    languageOptions: { parser },
    plugins: { 'react-hooks': reactHooks },
    rules: { 'react-hooks/exhaustive-deps': 'warn' },
  },
];
const lint = (path) =>
  new Linter().verify(read(path), lintConfig, basename(path)).map(({ ruleId }) => ruleId);

describe('a corpus of effects as people write them', () => {
  test('has at least 40 components that compile, of which 90% are to be converted', () => {
    expect(components.length).toBeGreaterThanOrEqual(40);
    expect(converted.length / components.length).toBeGreaterThanOrEqual(0.9);
    expect(compileErrors()).toBe('');
  });

  test.each(converted)('%s does the same once extracted, also in StrictMode', async (component) => {
    const before = bundle(pathOf(component), root);
    const warnings = lint(pathOf(component));
    const { triggerFilePath, triggerFileContent, sourceUpdated } = extract(component);
    const after = bundle(pathOf(component), root);
    expect(sourceUpdated).toBe(true);
    expect(after).toContain(basename(triggerFilePath));
    expect(triggerFileContent).not.toMatch(/^import (?!type).*components\//m);
    expect(triggerFileContent).not.toMatch(/: any\b|node_modules/);
    expect(lint(triggerFilePath)).toEqual([]);
    expect(warnings).toEqual(expect.arrayContaining(lint(pathOf(component))));

    for (const Wrapper of [Fragment, StrictMode]) {
      const expected = await play(before, Wrapper);
      // Two traces in which nothing happens would prove nothing.
      expect(new Set(expected).size).toBeGreaterThan(1);
      expect(await play(after, Wrapper)).toEqual(expected);
    }
  });

  test.each(['interval.tsx', 'early-return-then-cleanup.tsx', 'subscription.tsx'])(
    '%s leaves nothing running without schedule: sync',
    async (component) => {
      const code = bundle(pathOf(component), root);
      const scheduled = code.replace('schedule: "sync",', '');
      expect(scheduled).not.toBe(code);
      const expected = await play(code, Fragment);
      expect(await play(scheduled, Fragment)).toEqual(expected);
      // A run whose effect has already ended never starts.
      expect(await play(scheduled, StrictMode)).toEqual(expected);
    },
  );

  test.each(Object.entries(refusals))('%s is refused untouched', (component, reason) => {
    const before = read(pathOf(component));
    expect(() => extract(component)).toThrow(reason);
    expect(read(pathOf(component))).toBe(before);
    expect(existsSync(join(outDir, component.replace('.tsx', '.trigger.ts')))).toBe(false);
  });

  test('compiles afterwards, with no unused import or type left', () => {
    expect(project.getSourceFiles(join(outDir, '*'))).toHaveLength(converted.length);
    expect(compileErrors()).toBe('');
  });
});
