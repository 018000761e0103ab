import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { createApp } from '@triggery/features';
import { discoverApp, discoverFeatures } from '@triggery/features/node';

const cwd = mkdtempSync(join(tmpdir(), 'my app é '));

const featureModule = (id, rest = '') => `
  import { defineCommand, defineFeature, defineService } from '@triggery/features';
  export default defineFeature({ id: '${id}', ${rest} });`;

const files = {
  'package.json': '{ "type": "module" }',
  'my features/greet/index.js': featureModule(
    'greet',
    `dependsOn: ['names'],
     setup: ({ handle, get }) =>
       handle(defineCommand('greet'), (word) => word + ', ' + get(defineService('name')))`,
  ),
  'my features/greet/helper.js': 'export const notAFeature = 1;',
  'my features/audit.mjs': featureModule('audit'),
  'my features/audit.test.js': 'throw 1;',
  'my features/_shared.js': 'throw 1;',
  'my features/notes.md': 'Notes',
  'my features/assets/logo.svg': '<svg/>',
  'mixed/fine.js': featureModule('fine'),
  'mixed/named.js': 'export const feature = 1;',
  'mixed/trigger.js': 'export default { id: "looks-alike" };',
  'shop/basket/index.js': featureModule('cart'),
  'shop/basket/feature.json': '{ "config": { "currency": "EUR" } }',
  'shop/chess/index.js': featureModule('chess', 'setup: ({ config, host }) => host.push(config)'),
  'shop/chess/feature.json': '{ "lazy": { "on": ["open-chess"] }, "config": { "level": 2 } }',
  'shop/help.js': featureModule('help'),
  'shop/feature.json': '{ "lazy": {} }',
  'unread/chess/index.js': 'throw new Error("imported");',
  'unread/chess/feature.json': '{ "lazy": {} }',
  'misspelt/index.js': featureModule('misspelt'),
  'misspelt/feature.json': '{ "lasy": {} }',
  'alike/cart/index.js': featureModule('cart'),
  'alike/cart-gifts/index.js': featureModule('cart-gifts'),
  'broken.js': 'throw new Error("typo");',
  'node_modules/@acme/names/package.json':
    '{ "name": "@acme/names", "type": "module", "exports": { "import": "./main.js" } }',
  'node_modules/@acme/names/main.js': featureModule(
    'names',
    `setup: ({ provide }) => provide(defineService('name'), 'world')`,
  ),
  'script.js': `
    import { createApp, defineCommand } from '@triggery/features';
    import { discoverFeatures } from '@triggery/features/node';
    const features = await discoverFeatures({ paths: ['my features'], packages: ['@acme/names'] });
    const app = createApp({ features });
    await app.start();
    console.log(await app.run(defineCommand('greet'), 'Hello'));
    await app.stop();`,
};

beforeAll(() => {
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(cwd, path)), { recursive: true });
    writeFileSync(join(cwd, path), text);
  }
  mkdirSync(join(cwd, 'node_modules/@triggery'));
  const built = fileURLToPath(new URL('..', import.meta.url));
  symlinkSync(built, join(cwd, 'node_modules/@triggery/features'), 'junction');
});
afterAll(() => rmSync(cwd, { recursive: true }));

const idsOf = async (options) => (await discoverFeatures({ cwd, ...options })).map(({ id }) => id);

test('a Node script finds features in a folder and a package, and runs a command', () => {
  const output = execFileSync(process.execPath, ['script.js'], { cwd, encoding: 'utf8' });
  expect(output).toBe('Hello, world\n');
});

test('paths may be files, folders and URLs, and a feature found twice counts once', async () => {
  const paths = ['my features/greet', 'mixed/fine.js', pathToFileURL(join(cwd, 'my features'))];
  const ids = await idsOf({ paths, packages: ['@acme/names'] });
  expect(ids).toEqual(['greet', 'fine', 'audit', 'names']);
});

test.each([
  [{ paths: ['mixed'] }, /Not a feature: ".*named\.js", ".*trigger\.js"\./],
  [{ paths: ['broken.js'] }, /Cannot import ".*broken\.js": Error: typo/],
  [{ paths: ['nowhere'] }, /Cannot read ".*nowhere"/],
  [{ packages: ['--version'] }, 'Cannot find the package "--version"'],
  [{ paths: 'mixed' }, 'must be arrays'],
])('%j is refused by name', async (options, message) => {
  await expect(idsOf(options)).rejects.toThrow(message);
});

test('discoverApp follows feature.json: a lazy folder waits for its event, and has its config', async () => {
  const found = await discoverApp({ cwd, paths: ['shop'], packages: ['@acme/names'] });
  expect(found.features.map(({ id }) => id)).toEqual(['cart', 'help', 'names']);
  expect(found.config).toEqual({ cart: { currency: 'EUR' }, chess: { level: 2 } });

  const configs = [];
  const app = createApp({ ...found, host: configs });
  await app.start();
  expect(configs).toEqual([]);
  app.runtime.fire('open-chess');
  await expect.poll(() => configs, { timeout: 20_000 }).toEqual([{ level: 2 }]);
});

test('discoverApp imports a lazy folder only when it is loaded', async () => {
  const { lazy } = await discoverApp({ cwd, paths: ['unread'] });
  await expect(lazy.chess.load()).rejects.toThrow('imported');
});

test.each([
  [['misspelt'], /misspelt.feature\.json: "lasy" is unknown/],
  [['shop', 'unread'], 'Two lazy folders are named "chess"'],
])('discoverApp refuses %j', async (paths, message) => {
  await expect(discoverApp({ cwd, paths })).rejects.toThrow(message);
});

test('discoverFeatures gives every feature, whatever its feature.json says', async () => {
  expect(await idsOf({ paths: ['shop', 'misspelt'] })).toEqual([
    'cart',
    'chess',
    'help',
    'misspelt',
  ]);
});

test('discoverApp sorts by path, as the Vite plugin does, and discoverFeatures by name', async () => {
  const { features } = await discoverApp({ cwd, paths: ['alike'] });
  expect(features.map(({ id }) => id)).toEqual(['cart-gifts', 'cart']);
  expect(await idsOf({ paths: ['alike'] })).toEqual(['cart', 'cart-gifts']);
});
