import type { Plugin } from 'vite';
import { checkedApps, FEATURES, unknownApp } from './features/apps.ts';
import { createFeaturesModules } from './features/module.ts';
import { scanFeatures } from './features/scan.ts';
import { createFileSet, type FileSet } from './file-set.ts';
import { createHotReplacement, type HotReplacement } from './hot/replacement.ts';
import { isStandIn } from './hot/tracking-modules.ts';
import { watchFiles } from './hot/watch.ts';
import { createRegistry, REGISTRY } from './registry.ts';
import { idOf, type VirtualModule } from './virtual-module.ts';

export interface TriggeryViteOptions {
  /**
   * The trigger files, relative to Vite's root. A glob that starts with `!` excludes.
   * By default, every `*.trigger.{ts,tsx,js,jsx}` under `src`.
   */
  readonly glob?: string | readonly string[];
  /**
   * By an app's name, the folders under `src/features` that it is made of, in order.
   * `virtual:triggery-features/<name>` has only those.
   */
  readonly apps?: Readonly<Record<string, readonly string[]>>;
}

const DEFAULT_GLOB = 'src/**/*.trigger.{ts,tsx,js,jsx}';
const TRIGGER_FILE_NAME = /\.trigger\.[jt]sx?$/;

function readGlobs({ glob = DEFAULT_GLOB }: TriggeryViteOptions): string[] {
  const globs: unknown[] = [glob].flat();
  if (globs.every((each): each is string => typeof each === 'string' && /^!?[^!]/.test(each))) {
    return globs;
  }
  throw new TypeError(
    `[triggery] The "glob" option must be a pattern or an array of patterns, ` +
      `such as "${DEFAULT_GLOB}". Correct it or leave it out.`,
  );
}

/** Serves the virtual modules, and hot-replaces trigger files and features under `vite dev`. */
export function triggery(options: TriggeryViteOptions = {}): Plugin {
  const globs = readGlobs(options);
  const apps = checkedApps(options.apps ?? {});
  let files: FileSet;
  let virtualModules: VirtualModule[];
  let hot: HotReplacement | undefined;

  function setRoot(root: string): void {
    files = createFileSet(root, globs);
    virtualModules = [createRegistry(files), ...createFeaturesModules(root, apps)];
  }
  setRoot(process.cwd());

  function isTriggerFile(id: string): boolean {
    if (id.startsWith('\0') || id.includes('?')) return false;
    return TRIGGER_FILE_NAME.test(id) || files.has(id);
  }

  return {
    name: 'triggery-auto-discovery',
    enforce: 'pre',

    config: { order: 'post', handler: scanFeatures },

    configResolved: ({ root }) => setRoot(root),

    configureServer(server) {
      watchFiles(server, virtualModules);
      if (server.config.server.hmr !== false) hot = createHotReplacement(server, isTriggerFile);
    },

    resolveId(source, importer, resolveOptions) {
      if (virtualModules.some(({ specifier }) => specifier === source)) return idOf(source);
      if (source.startsWith(`${FEATURES}/`)) throw unknownApp(source, apps);
      // The dependency scan must see the real core, or Vite would find it late and reload.
      const isScan = resolveOptions && 'scan' in resolveOptions && resolveOptions.scan;
      if (!hot || !importer || isScan || resolveOptions?.ssr) return null;
      const id = hot.resolve(source, importer);
      if (!id || !isStandIn(id)) return id;
      // A stand-in imports from the root, which may lack what a workspace's package has.
      return this.resolve(source, id).then((found) => found && id);
    },

    load(id, loadOptions) {
      const virtual = virtualModules.find(({ specifier }) => idOf(specifier) === id);
      return virtual?.generate(!!hot && !loadOptions?.ssr) ?? hot?.load(id) ?? null;
    },

    transform(code, id, transformOptions) {
      if (hot && !transformOptions?.ssr) return hot.transform(code, id);
      // Without this, `"sideEffects": false` in a package.json would drop the trigger from a build.
      return isTriggerFile(id) ? { code, map: null, moduleSideEffects: true } : null;
    },

    handleHotUpdate({ file, modules, server }) {
      if (isTriggerFile(file)) {
        const registry = server.moduleGraph.getModuleById(idOf(REGISTRY));
        if (registry) server.moduleGraph.invalidateModule(registry);
      }
      return hot?.widenUpdate(modules);
    },
  };
}
