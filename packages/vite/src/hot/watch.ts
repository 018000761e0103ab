import type { ViteDevServer } from 'vite';
import { idOf, type VirtualModule } from '../virtual-module.ts';

/** Regenerates each virtual module when one of its files is added, deleted or, if it is read, edited. */
export function watchFiles(server: ViteDevServer, virtualModules: VirtualModule[]): void {
  for (const { specifier, folders, lists, reads, reloadsPage } of virtualModules) {
    const regenerate = async (file: string): Promise<void> => {
      const loaded = server.moduleGraph.getModuleById(idOf(specifier));
      if (!loaded || !lists(file)) return;
      // Reloading reaches only the browser's graph; this reaches the server's too.
      server.moduleGraph.invalidateModule(loaded);
      if (reloadsPage) server.ws.send({ type: 'full-reload' });
      else await server.reloadModule(loaded);
    };
    server.watcher.add(folders()).on('add', regenerate).on('unlink', regenerate);
    if (reads) server.watcher.on('change', (file) => reads(file) && regenerate(file));
  }
}
