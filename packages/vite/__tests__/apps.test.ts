import { build, createServer } from 'vite';
import { expect, onTestFinished, test } from 'vitest';
import { triggery } from '../src/index.ts';
import { createProject } from './project.ts';

const feature = (id: string) => `export default { kind: 'feature', id: 'the-${id}-feature' };`;
const entry = (app: string) =>
  `import * as app from 'virtual:triggery-features/${app}'; console.log(app);`;

const files = {
  'src/features/auth/index.ts': feature('auth'),
  'src/features/cart/index.ts': feature('cart'),
  'src/features/cart/feature.json': '{ "config": { "currency": "EUR" } }',
  'src/features/reports/index.ts': feature('reports'),
  'src/features/reports/feature.json': '{ "lazy": {} }',
  'src/features/unfinished/feature.json': '{',
  'shop.js': entry('shop'),
  'admin.js': entry('admin'),
};
const apps = { shop: ['cart', 'auth'], admin: ['auth', 'reports'], kiosk: ['crat'] };

async function serve() {
  const project = createProject(files);
  const server = await createServer({
    root: project.root,
    logLevel: 'silent',
    plugins: [triggery({ apps })],
    optimizeDeps: { noDiscovery: true },
    server: { middlewareMode: true, ws: false },
  });
  onTestFinished(() => server.close());
  return (app: string) => server.ssrLoadModule(`virtual:triggery-features/${app}`);
}

test('each app has its own folders, in the order of its list', async () => {
  const load = await serve();
  const [shop, admin] = [await load('shop'), await load('admin')];
  expect(shop.features.map(({ id }) => id)).toEqual(['the-cart-feature', 'the-auth-feature']);
  expect([shop.lazy, shop.config]).toEqual([{}, { 'the-cart-feature': { currency: 'EUR' } }]);
  expect([Object.keys(admin.lazy), admin.config]).toEqual([['reports'], {}]);
});

test("one build makes several apps, and none loads another's features", async () => {
  const { root, path } = createProject(files);
  const input = { shop: path('shop.js'), admin: path('admin.js') };
  const { output } = await build({
    root,
    logLevel: 'silent',
    plugins: [triggery({ apps })],
    build: { write: false, rolldownOptions: { input } },
  });
  function featuresOf(app: string) {
    const chunks = new Set([output.find(({ name, isEntry }) => isEntry && name === app)]);
    for (const { imports, dynamicImports } of chunks) {
      for (const file of [...imports, ...dynamicImports]) {
        chunks.add(output.find(({ fileName }) => fileName === file));
      }
    }
    return [...chunks].flatMap(({ code }) => code.match(/(?<=the-)\w+(?=-feature)/g) ?? []).sort();
  }
  expect(featuresOf('shop')).toEqual(['auth', 'cart']);
  expect(featuresOf('admin')).toEqual(['auth', 'reports']);
});

test.each([
  ['kiosk', 'lists "crat", but src/features/crat has no index.ts'],
  ['shpo', 'which has: shop, admin, kiosk'],
])('the app %s is refused', async (app, problem) => {
  await expect((await serve())(app)).rejects.toThrow(problem);
});

test.each([[['auth']], [{ shop: 'auth' }], [{ 'a/b': [] }]])('apps: %j is refused', (given) => {
  expect(() => triggery({ apps: given })).toThrow('The "apps" option must');
});
