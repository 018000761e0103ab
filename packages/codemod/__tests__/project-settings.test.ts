import fs from 'node:fs';
import { join } from 'node:path';
import { extractTrigger, migrateFromListenerMiddleware } from '@triggery/codemod';
import { expect, test, vi } from 'vitest';
import { component, createSandbox } from './support/sandbox.ts';

const sandbox = createSandbox();
const lib = ['es5'];

function extractIn(files) {
  return extractTrigger({ file: join(sandbox.write(files), 'src/Page.tsx'), name: 'seen' });
}

test('types come from the referenced config, its aliases and its globals, and no other file is read', () => {
  const readFile = vi.spyOn(fs, 'readFileSync');
  const { triggerFileContent } = extractIn({
    'tsconfig.json': '{ "files": [], "references": [{ "path": "./tsconfig.app.json" }] }',
    'tsconfig.app.json': JSON.stringify({
      compilerOptions: { lib, paths: { '~/*': ['./src/*'] } },
      include: ['src'],
    }),
    'src/env.d.ts': 'declare const BUILD: number;',
    'src/related.ts': 'export const ready: boolean = true;',
    'src/unrelated.ts': "import './Page';",
    'src/Page.tsx': component(
      'const state = [ready, BUILD] as const;\n  useEffect(() => { state.join(); });',
      "import { ready } from '~/related';",
    ),
  });
  const filesRead = readFile.mock.calls.map(([path]) => String(path).split('/').at(-1));
  readFile.mockRestore();

  expect(triggerFileContent).toContain('state: readonly [boolean, number];');
  expect(filesRead).toContain('related.ts');
  expect(filesRead).not.toContain('unrelated.ts');
});

test("under Node's module resolution, the trigger is imported with an extension", () => {
  const { triggerFilePath } = extractIn({
    'package.json': '{ "type": "module" }',
    'tsconfig.json': JSON.stringify({ compilerOptions: { lib, module: 'nodenext' } }),
    'src/Page.tsx': component('useEffect(() => {});'),
  });
  const source = fs.readFileSync(join(triggerFilePath, '../Page.tsx'), 'utf8');
  expect(source).toContain("from './seen.trigger.js';");
});

test('a broken config is named', () => {
  const files = { 'tsconfig.json': '{ "a" 1 }', 'src/Page.tsx': component('') };
  expect(() => extractIn(files)).toThrow('tsconfig.json: The compiler settings cannot be read');
});

test('an id that a trigger in another folder has is not given out again', () => {
  const folder = sandbox.write({
    'tsconfig.json': JSON.stringify({ compilerOptions: { lib: ['es2015'] } }),
    'src/cart/seen.trigger.ts': 'export {};',
    'src/Page.tsx': component('useEffect(() => {});'),
    'src/listeners.ts': "export {};\nstartListening({ type: 'seen', effect: () => {} });",
  });
  expect(() => extractTrigger({ file: join(folder, 'src/Page.tsx'), name: 'seen' })).toThrow(
    'seen.trigger.ts: A trigger of this name already exists',
  );
  const { migrated } = migrateFromListenerMiddleware({ file: join(folder, 'src/listeners.ts') });
  expect(migrated[0].triggerFileContent).toContain("id: 'seen-2'");
});
