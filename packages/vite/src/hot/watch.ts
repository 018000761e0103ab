import type { ViteDevServer } from 'vite';
import { idOf, type VirtualModule } from '../virtual-module.ts';

/** Regenerates each virtual module when one of its files is added or deleted. */
export function watchFiles(server: ViteDevServer, virtualModules: VirtualModule[]): void {
  for (const { specifier, folders, lists } of virtualModules) {
    const regenerate = async (file: string): Promise<void> => {
      const loaded = server.moduleGraph.getModuleById(idOf(specifier));
      if (!loaded || !lists(file)) return;
      // Reloading reaches only the browser's graph; this reaches the server's too.
      server.moduleGraph.invalidateModule(loaded);
      await server.reloadModule(loaded);
    };
    server.watcher.add(folders()).on('add', regenerate).on('unlink', regenerate);
  }
}
