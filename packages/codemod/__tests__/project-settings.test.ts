import fs from 'node:fs';
import { join } from 'node:path';
import { extractTrigger, migrateFromListenerMiddleware } from '@triggery/codemod';
import { expect, test } from 'vitest';
import { component, createLightProject, createSandbox } from './support/sandbox.ts';

const sandbox = createSandbox();
const lib = ['es5'];

function extractIn(files) {
  return extractTrigger({ file: join(sandbox.write(files), 'src/Page.tsx'), name: 'seen' });
}

test('types come from the referenced config, its aliases and its globals', () => {
  const { triggerFileContent } = extractIn({
    'tsconfig.json': '{ "files": [], "references": [{ "path": "./tsconfig.app.json" }] }',
    'tsconfig.app.json': JSON.stringify({
      compilerOptions: { lib, paths: { '~/*': ['./src/*'] } },
      include: ['src'],
    }),
    'src/env.d.ts': 'declare const BUILD: number;',
    'src/related.ts': 'export const ready: boolean = true;',
    'src/unrelated.ts': 'export {};\ndeclare global { const STAGE: string; }',
    'src/Page.tsx': component(
      'const state = [ready, BUILD, STAGE] as const;\n  useEffect(() => { state.join(); });',
      "import { ready } from '~/related';",
    ),
  });
  expect(triggerFileContent).toContain('state: readonly [boolean, number, string]');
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

const timers = {
  'tsconfig.json': JSON.stringify({ compilerOptions: { lib } }),
  'node_modules/@types/timers/index.d.ts': 'interface Timer {}\ndeclare function start(): Timer;',
  'src/env.d.ts': 'declare function start(): number;',
  'src/Page.tsx': component('const timer = start();\n  useEffect(() => { use(timer); });'),
};

test.each([
  ['5.9.3', 'Timer'],
  ['6.0.3', 'number'],
])('with no "types", TypeScript %s makes a timer a %s', (version, type) => {
  const compiler = { 'node_modules/typescript/package.json': JSON.stringify({ version }) };
  expect(extractIn({ ...timers, ...compiler }).triggerFileContent).toContain(`timer: ${type}`);
});

test('globals count that a package brings in through another file', () => {
  const { triggerFileContent } = extractIn({
    'tsconfig.json': JSON.stringify({ compilerOptions: { lib, types: [] } }),
    'node_modules/@types/timers/index.d.ts': timers['node_modules/@types/timers/index.d.ts'],
    'node_modules/tool/index.d.ts': '/// <reference types="timers" />\nexport {};',
    'tool.config.ts': "import 'tool';",
    'src/Page.tsx': timers['src/Page.tsx'],
  });
  expect(triggerFileContent).toContain('timer: Timer');
});

test('a file that changes between two runs is read again', () => {
  const folder = sandbox.write({ ...timers, 'node_modules/@types/timers/index.d.ts': '' });
  const options = { file: join(folder, 'src/Page.tsx'), name: 'seen', dryRun: true };
  expect(extractTrigger(options).triggerFileContent).toContain('timer: number');
  fs.writeFileSync(join(folder, 'src/env.d.ts'), 'declare function start(): boolean;');
  expect(extractTrigger(options).triggerFileContent).toContain('timer: boolean');
});

test('one project gives an id out once', () => {
  const page = component('useEffect(() => {});');
  const folder = sandbox.write({ 'cart/Page.tsx': page, 'shop/Page.tsx': page });
  const options = { name: 'seen', project: createLightProject() };
  extractTrigger({ file: join(folder, 'cart/Page.tsx'), ...options });
  expect(() => extractTrigger({ file: join(folder, 'shop/Page.tsx'), ...options })).toThrow(
    'A trigger already has "seen"',
  );
});

test.each(["{ id: 'seen', events: [] }", "{ id: 'other', events: ['left', 'seen'] }"])(
  'a name that the trigger %s has is refused',
  (config) => {
    const files = { ...timers, 'src/all.ts': `export {};\ncreateTrigger(${config});` };
    expect(() => extractIn(files)).toThrow('all.ts:2: A trigger already has "seen"');
  },
);
