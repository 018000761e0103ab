import { build } from 'vite';
import { describe, expect, test, vi } from 'vitest';
import byDefault, { triggery } from '../src/index.ts';
import { createProject } from './project.ts';

const REGISTRY = 'virtual:triggery-registry';

function pluginAt(root, options?) {
  const plugin = triggery(options);
  plugin.configResolved({ root });
  return plugin;
}

function discover(files: string[], glob?: (root: string) => string | string[]) {
  const project = createProject(Object.fromEntries(files.map((file) => [file, ''])));
  const code = pluginAt(project.root, { glob: glob?.(project.root) }).load(`\0${REGISTRY}`);
  const importsOf = (...expected: string[]) =>
    `${expected.map((file) => `import ${JSON.stringify(project.path(file))};\n`).join('')}export {};\n`;
  return { code, importsOf };
}

test('is a named, early plugin under both exports', () => {
  expect(byDefault).toBe(triggery);
  expect(triggery()).toMatchObject({ name: 'triggery-auto-discovery', enforce: 'pre' });
});

test('resolves and loads the registry alone', () => {
  const plugin = pluginAt('/app');
  expect(plugin.resolveId(REGISTRY)).toBe(`\0${REGISTRY}`);
  expect(plugin.resolveId('@triggery/core', '/app/src/a.trigger.ts')).toBeNull();
  expect(plugin.load('/app/src/a.trigger.ts')).toBeNull();
});

test.each([[''], ['!'], [[7]], [/src/], [null]])('refuses the glob %o', (glob) => {
  expect(() => triggery({ glob })).toThrow('"glob" option must be a pattern');
});

describe('the registry', () => {
  test('imports the trigger files under src, sorted', () => {
    const found = ['a.trigger.tsx', 'b/[id]/c.trigger.js', 'd.trigger.jsx', 'e.trigger.ts'];
    const others = ['src/main.ts', 'x.trigger.ts', 'src/node_modules/y/y.trigger.ts'];
    const inSrc = found.map((file) => `src/${file}`);
    const { code, importsOf } = discover([...others, ...inSrc].reverse());
    expect(code).toBe(importsOf(...inSrc));
  });

  test('says so when nothing matches', () => {
    expect(discover([]).code).toMatch(/^\/\/.*no \*\.trigger\.\* files matched\nexport {};\n$/);
  });

  test('keeps quotes and code in a file name as text', () => {
    const file = 'src/a";alert(`${1}`);"$&.trigger.ts';
    const { code, importsOf } = discover([file]);
    expect(code).toBe(importsOf(file));
  });

  test('takes overlapping, excluding and outside globs', () => {
    const { code, importsOf } = discover(
      ['rules/a.ts', 'rules/a.test.ts', '../vendor/b.ts', '../vendor/node_modules/c.ts'],
      () => ['./rules/*.ts', 'rules/a.ts', '../vendor/**/*.ts', '!**/*.test.ts'],
    );
    expect(code).toBe(importsOf('rules/a.ts', '../vendor/b.ts'));
  });

  test('reads the root within an absolute glob as a path', () => {
    const { code, importsOf } = discover(['rules/a.ts'], (root) => `${root}/rules/*.ts`);
    expect(code).toBe(importsOf('rules/a.ts'));
  });

  test('enters node_modules when a glob names it', () => {
    const { code, importsOf } = discover(['node_modules/kit/a.js'], () => 'node_modules/kit/*.js');
    expect(code).toBe(importsOf('node_modules/kit/a.js'));
  });
});

describe('a changed file', () => {
  function invalidatedBy(file: string, loaded?: object) {
    const moduleGraph = {
      getModuleById: (id) => (id === `\0${REGISTRY}` ? loaded : undefined),
      invalidateModule: vi.fn(),
    };
    const plugin = pluginAt('C:\\my app [v2]', { glob: 'C:\\my app [v2]\\rules\\*.ts' });
    expect(plugin.handleHotUpdate({ file, server: { moduleGraph } })).toBeUndefined();
    return moduleGraph.invalidateModule.mock.calls.flat();
  }
  const registry = { id: 'registry' };

  test.each([
    '/anywhere/a.trigger.ts',
    '/anywhere/a.trigger.jsx',
    'C:/my app [v2]/rules/a.ts',
    'C:\\my app [v2]\\rules\\a.ts',
  ])('%s invalidates the registry, if that is loaded', (file) => {
    expect(invalidatedBy(file, registry)).toEqual([registry]);
    expect(invalidatedBy(file)).toEqual([]);
  });

  test.each(['/anywhere/a.trigger.css', 'C:\\my app [v2]\\src\\a.ts'])('%s does not', (file) => {
    expect(invalidatedBy(file, registry)).toEqual([]);
  });
});

test('a build keeps the triggers of a package without side effects, and no hot code', async () => {
  const { root, path } = createProject({
    'package.json': '{ "sideEffects": false }',
    'main.js': `import '${REGISTRY}';`,
    'src/a.trigger.ts': `import { createTrigger } from '@triggery/core';
      createTrigger({ id: 'kept-in-the-build', events: [], handler() {} });`,
  });
  const { output } = await build({
    root,
    logLevel: 'silent',
    plugins: [triggery()],
    build: { write: false, minify: false, rollupOptions: { input: path('main.js') } },
  });
  expect(output[0].code).toContain('kept-in-the-build');
  expect(output[0].code).not.toContain('triggeryTracker');
});
