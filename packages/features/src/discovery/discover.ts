import { basename, dirname, resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { readManifest, type Manifest } from '@bundled/feature-manifest';
import { appError, expectValid } from '../errors.ts';
import { isFeature } from '../misuse.ts';
import type { LazyFeature } from '../types/app.ts';
import type { Feature } from '../types/feature.ts';
import { manifestOf, modulesAt, modulesByPathAt } from './files.ts';
import { resolvePackage } from './packages.ts';

export interface DiscoverOptions {
  /** Files, a feature's folder, or folders of those. */
  readonly paths?: readonly (string | URL)[];
  /** Installed packages, as an `import` names them. */
  readonly packages?: readonly string[];
  /** Where relative paths and packages are looked up. Default: the working directory. */
  readonly cwd?: string | URL;
}

/** Options for `createApp`, as `virtual:triggery-features` exports them. */
export interface DiscoveredApp {
  readonly features: readonly Feature[];
  /** By the folder's name, which must be the feature's id. */
  readonly lazy: Readonly<Record<string, LazyFeature>>;
  /** The defaults of each `feature.json`, by feature id. */
  readonly config: Readonly<Record<string, object>>;
}

interface FoundModule {
  /** Its path, or its package's name. */
  readonly name: string;
  /** The path of its `feature.json`. */
  readonly manifest?: string | undefined;
}

function toPath(location: string | URL): string {
  return `${location}`.startsWith('file:') ? fileURLToPath(location) : `${location}`;
}

async function importDefault(url: string, shownAs: string): Promise<unknown> {
  try {
    const module = (await import(/* @vite-ignore */ url)) as { default?: { default?: unknown } };
    // A module compiled to CommonJS has its default export one level down.
    return module.default?.default ?? module.default;
  } catch (cause) {
    throw appError(`Cannot import "${shownAs}": ${cause}`, { cause });
  }
}

/** By URL, so that a module which is reached twice counts once. */
async function findModules(
  options: DiscoverOptions,
  listModules: typeof modulesAt,
): Promise<Map<string, FoundModule>> {
  const { paths = [], packages = [], cwd = '.' } = options;
  expectValid(Array.isArray(paths) && Array.isArray(packages), '"paths" and "packages"', 'arrays');
  const base = resolve(toPath(cwd));
  const modules = new Map<string, FoundModule>();
  for (const path of paths) {
    for (const file of await listModules(resolve(base, toPath(path)))) {
      modules.set(pathToFileURL(file).href, { name: file, manifest: manifestOf(file) });
    }
  }
  const urls = await Promise.all(packages.map((name) => resolvePackage(name, base)));
  urls.forEach((url, index) => modules.set(url, { name: packages[index]! }));
  return modules;
}

/** Gives the modules' features in their order. One error names every module that is none. */
async function importFeatures(modules: Iterable<[string, FoundModule]>): Promise<Feature[]> {
  const features: Feature[] = [];
  const strangers: string[] = [];
  for (const [url, { name }] of modules) {
    const exported = await importDefault(url, name);
    if (isFeature(exported)) features.push(exported);
    else strangers.push(`"${name}"`);
  }
  if (strangers.length) {
    const fix = 'Export defineFeature({ … }) as the default, or start the name with "_" to skip it';
    throw appError(`Not a feature: ${strangers.join(', ')}. ${fix}.`);
  }
  return features;
}

/** Imports the default exports of files, folders and packages, in that order. */
export async function discoverFeatures(options: DiscoverOptions): Promise<Feature[]> {
  return [...new Set(await importFeatures(await findModules(options, modulesAt)))];
}

/** As `discoverFeatures`, but it follows each folder's `feature.json`, as the Vite plugin does. */
export async function discoverApp(options: DiscoverOptions): Promise<DiscoveredApp> {
  const features = new Set<Feature>();
  const lazy = new Map<string, LazyFeature>();
  const config = new Map<string, object>();
  const eager: [string, FoundModule & { readonly defaults: object | undefined }][] = [];

  for (const [url, found] of await findModules(options, modulesByPathAt)) {
    const manifest: Manifest = found.manifest ? readManifest(found.manifest) : {};
    if (!manifest.lazy) {
      eager.push([url, { ...found, defaults: manifest.config }]);
      continue;
    }
    const id = basename(dirname(found.name));
    if (lazy.has(id)) throw appError(`Two lazy folders are named "${id}". Rename one.`);
    const load = async (): Promise<Feature> => (await importFeatures([[url, found]]))[0]!;
    lazy.set(id, { load, on: manifest.lazy.on ?? [] });
    if (manifest.config) config.set(id, manifest.config);
  }

  (await importFeatures(eager)).forEach((feature, position) => {
    const { defaults } = eager[position]![1];
    features.add(feature);
    if (defaults) config.set(feature.id, defaults);
  });
  return {
    features: [...features],
    lazy: Object.fromEntries(lazy),
    config: Object.fromEntries(config),
  };
}
