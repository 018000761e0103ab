import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { createProject } from './project.ts';

const CLIENT_TYPES = fileURLToPath(new URL('../client.d.cts', import.meta.url));

const FEATURES_PACKAGE = `
  export interface AppOptions {
    features: readonly { id: string }[];
    lazy?: Record<string, { on: string[] }>;
  }`;

/** The compiler's errors for a project with these files, to which the plugin's types are added. */
function errorsIn(files: Record<string, string>): string[] {
  const { path } = createProject({ ...files, 'client.d.cts': ts.sys.readFile(CLIENT_TYPES)! });
  const program = ts.createProgram([path('client.d.cts'), path('main.ts')], {
    strict: true,
    module: ts.ModuleKind.Preserve,
    lib: ['lib.es5.d.ts'],
    types: [],
  });
  return ts
    .getPreEmitDiagnostics(program)
    .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n'));
}

test.each(['@triggery/features', 'triggery/features'])('takes its types from %s', (name) => {
  const errors = errorsIn({
    [`node_modules/${name}/index.d.ts`]: FEATURES_PACKAGE,
    'main.ts': `
      import { features } from 'virtual:triggery-features';
      import { lazy } from 'virtual:triggery-features/shop';
      const id: number = features[0].id;
      const on: number = lazy.chess.on;`,
  });
  expect(errors).toEqual([
    "Type 'string' is not assignable to type 'number'.",
    "Type 'string[]' is not assignable to type 'number'.",
  ]);
});

test('a project with no features package compiles', () => {
  expect(errorsIn({ 'main.ts': `import 'virtual:triggery-registry';` })).toEqual([]);
});
