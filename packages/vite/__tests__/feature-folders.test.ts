import { rmSync, writeFileSync } from 'node:fs';
import { createServer, resolveConfig } from 'vite';
import { expect, onTestFinished, test, vi } from 'vitest';
import { triggery } from '../src/index.ts';
import { createProject } from './project.ts';

const MODULE = 'virtual:triggery-features';
const feature = (id: string) => `export default { kind: 'feature', id: ${JSON.stringify(id)} };`;

async function serve(files: Record<string, string>) {
  const inFolders = Object.entries(files).map(([file, text]) => [`src/features/${file}`, text]);
  const project = createProject(Object.fromEntries(inFolders));
  const server = await createServer({
    root: project.root,
    logLevel: 'silent',
    plugins: [triggery()],
    optimizeDeps: { noDiscovery: true },
    server: { middlewareMode: true, ws: false },
  });
  onTestFinished(() => server.close());
  return { ...project, server, load: () => server.ssrLoadModule(MODULE) };
}

test('a project with no features gets empty options', async () => {
  const { load } = await serve({});
  expect({ ...(await load()) }).toEqual({ features: [], lazy: {}, config: {} });
});

test('gives eager features, lazy ones and their defaults by id', async () => {
  const { load } = await serve({
    "b's (new)/index.ts": feature('cart'),
    "b's (new)/feature.json": '{ "config": { "currency": "EUR", "__proto__": { "admin": true } } }',
    'auth/index.js': feature('auth'),
    'chess/index.tsx': feature('chess'),
    'chess/feature.json': '{ "lazy": { "on": ["open-chess"] }, "config": { "level": 2 } }',
    'help/index.ts': feature('help'),
    'help/feature.json': '{ "lazy": {} }',
    '_shared/index.ts': 'export {};',
    'assets/logo.svg': '',
  });
  const { features, lazy, config } = await load();
  expect(features.map(({ id }) => id)).toEqual(['auth', 'cart']);
  expect(lazy).toMatchObject({ chess: { on: ['open-chess'] }, help: { on: [] } });
  expect((await lazy.chess.load()).default.id).toBe('chess');
  expect(config).toMatchObject({ cart: { currency: 'EUR' }, chess: { level: 2 } });
  expect(config.cart.admin).toBeUndefined();
});

test.each(['utf8', 'utf16le'] as const)('reads a byte order mark in %s', async (encoding) => {
  const { load, path } = await serve({ 'cart/index.ts': feature('cart') });
  const text = '\uFEFF{ "config": { "sign": "€" } }';
  writeFileSync(path('src/features/cart/feature.json'), text, encoding);
  expect((await load()).config).toEqual({ cart: { sign: '€' } });
});

test('refuses a feature.json in a legacy encoding', async () => {
  const { load, path } = await serve({ 'cart/index.ts': feature('cart') });
  // The euro sign of Windows-1252.
  writeFileSync(
    path('src/features/cart/feature.json'),
    '{ "config": { "sign": "\x80" } }',
    'latin1',
  );
  await expect(load()).rejects.toThrow('src/features/cart/feature.json is not UTF-8');
});

test.each([
  ['{ "lazy": {}, }', ' is not valid JSON'],
  ['', ' is not valid JSON'],
  ['[]', ': It must hold an object'],
  ['{ "lasy": {} }', ': "lasy" is unknown'],
  ['{ "config": null }', ': "config" must be an object'],
  ['{ "lazy": true }', ': "lazy" must be an object'],
  ['{ "lazy": { "when": [] } }', ': "lazy.when" is unknown'],
  ['{ "lazy": { "on": "open" } }', ': "lazy.on" must be an array'],
])('names the file and the problem in %j', async (text, problem) => {
  const { load } = await serve({ 'cart/index.ts': feature('cart'), 'cart/feature.json': text });
  await expect(load()).rejects.toThrow(`src/features/cart/feature.json${problem}`);
});

test.each([
  [{ 'cart/feature.json': '{}' }, 'has no index.ts beside it'],
  [{ 'cart/index.ts': '', 'cart/index.js': '' }, 'Keep one'],
  [{ 'cart/index.ts': 'export default 1;' }, 'src/features/cart must export defineFeature'],
])('names a folder that is no feature: %j', async (files, problem) => {
  const { load } = await serve(files);
  await expect(load()).rejects.toThrow(problem);
});

test('a folder that comes or goes, or a repaired feature.json, reloads the page', async () => {
  const { load, server, write, path } = await serve({
    'auth/index.ts': feature('auth'),
    'auth/feature.json': '{',
  });
  const send = vi.spyOn(server.ws, 'send');
  const ids = () =>
    expect.poll(async () => (await load()).features.map(({ id }) => id), { timeout: 20_000 });
  await expect(load()).rejects.toThrow('not valid JSON');
  const watched = () => server.watcher.getWatched()[path('src/features/auth')];
  await expect.poll(watched, { timeout: 20_000 }).toContain('feature.json');

  write('src/features/auth/feature.json', '{}');
  await ids().toEqual(['auth']);
  expect(send).toHaveBeenCalledWith({ type: 'full-reload' });
  write('src/features/cart/index.ts', feature('cart'));
  await ids().toEqual(['auth', 'cart']);
  rmSync(path('src/features/auth'), { recursive: true });
  await ids().toEqual(['cart']);
});

test('a browser gets each feature through a module that accepts its updates', async () => {
  const { server, path } = await serve({ 'cart/index.ts': feature('cart') });
  const { pluginContainer } = server.environments.client;
  async function source(specifier: string, importer = path('main.js')) {
    const { id } = await pluginContainer.resolveId(specifier, importer);
    return (await pluginContainer.load(id)) as string;
  }
  const imports = (code: string) => [...code.matchAll(/from "(.+)"/g)].map(([, from]) => from);

  const boundary = await source(imports(await source(MODULE))[0]);
  const [index, tracker] = imports(boundary);
  expect(index).toBe(path('src/features/cart/index.ts'));
  expect(boundary).toContain('import.meta.hot.accept()');
  expect(imports(await source('@triggery/features'))).toContain(tracker);
  const loaded = await import(`data:text/javascript,${encodeURIComponent(await source(tracker))}`);
  expect(loaded.tracker.offer(index, { id: 'cart' })).toBe(true);
});

test.each([
  [{}, '**/*.html'],
  [{ optimizeDeps: { entries: 'app.html' } }, 'app.html'],
  [{ build: { rollupOptions: { input: 'main.ts' } } }, 'main.ts'],
  [{ build: { rolldownOptions: { input: { main: 'main.ts' } } } }, 'main.ts'],
])('the dependency scan reads features too, given %j', async (config, usual) => {
  const { root } = createProject({ 'src/features/cart/index.ts': 'defineFeature({});' });
  const { optimizeDeps } = await resolveConfig({ ...config, root, plugins: [triggery()] }, 'serve');
  expect(optimizeDeps.entries[0]).toBe(usual);
  expect(optimizeDeps.entries.at(-1)).toContain('src/features/');
});

test('the dependency scan is left alone where src/features is something else', async () => {
  const { root } = createProject({ 'src/features/cart/index.ts': 'export const slice = {};' });
  const { optimizeDeps } = await resolveConfig({ root, plugins: [triggery()] }, 'serve');
  expect(optimizeDeps.entries).toBeUndefined();
});
