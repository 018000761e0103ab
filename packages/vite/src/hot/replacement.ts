import { existsSync } from 'node:fs';
import type { ModuleNode, ViteDevServer } from 'vite';
import { loadHotFeatures, resolveHotFeatures } from '../features/hot-modules.ts';
import { REGISTRY } from '../registry.ts';
import { idOf } from '../virtual-module.ts';
import { instrument, type Instrumented } from './instrument.ts';
import { DELETED_FILE } from './tracker.ts';
import { loadTracking, resolveTracking } from './tracking-modules.ts';

/** The part of the plugin that only a browser under `vite dev` meets. */
export interface HotReplacement {
  resolve(source: string, importer: string): string | null;
  load(id: string): string | null;
  transform(code: string, id: string): Instrumented | null;
  /** The modules to update in place of the changed ones, if those are not enough. */
  widenUpdate(changed: ModuleNode[]): ModuleNode[] | undefined;
}

function isImportedBy(importerId: string, modules: ModuleNode[]): boolean {
  const reached = new Map(modules.map((module) => [module.id, module]));
  for (const { importers } of reached.values()) {
    for (const importer of importers) reached.set(importer.id, importer);
  }
  return reached.has(importerId);
}

export function createHotReplacement(
  server: ViteDevServer,
  isTriggerFile: (id: string) => boolean,
): HotReplacement {
  const registryId = idOf(REGISTRY);
  const served = new Set<string>();

  return {
    resolve: (source, importer) =>
      resolveTracking(source, importer) ?? resolveHotFeatures(source, importer),

    load(id) {
      if (served.has(id) && !existsSync(id)) return DELETED_FILE;
      return loadTracking(id) ?? loadHotFeatures(id);
    },

    transform(code, id) {
      if (id === registryId) return { code: `${code}import.meta.hot.accept();\n`, map: null };
      if (!isTriggerFile(id)) return null;
      served.add(id);
      return instrument(code, id);
    },

    // One broken file fails the registry's whole import, and Vite sends no update for a file that
    // never loaded. Importing the registry again runs what was missed, and nothing else.
    widenUpdate(changed) {
      const registry = server.moduleGraph.getModuleById(registryId);
      return registry && isImportedBy(registryId, changed) ? [...changed, registry] : undefined;
    },
  };
}
