import { relative } from 'node:path';
import { createLoader } from '../loading/load-definitions.ts';
import { watchDefinitions, type DefinitionWatcher } from '../loading/watch-definitions.ts';
import type { Server } from '../types/server.ts';
import { describeError } from './describe-error.ts';

/** Keeps a started server's steps as they are on disk. A faulty edit leaves the old ones running. */
export async function reloadOnChange(
  server: Server,
  directory: string,
): Promise<DefinitionWatcher> {
  const watcher = await watchDefinitions(directory, {
    async onChange(changed) {
      const loader = createLoader(directory);
      const definitions = await loader
        .load()
        .finally(() => watcher.include(loader.evaluatedFiles()));
      await server.reload(definitions);
      console.log(
        `Reloaded after a change to ${changed.map((file) => relative('.', file)).join(', ')}.`,
      );

      const evaluated = loader.evaluatedFiles();
      for (const file of changed) {
        if (!/(?<!\.step|\.stream)\.[cm]?js$/.test(file) || evaluated.includes(file)) continue;
        console.error(
          `Node loads ${relative('.', file)} only once. Restart to apply a change to it, or make it a .ts file.`,
        );
      }
    },
    onError(error) {
      console.error(`Error: ${describeError(error)}\nThe earlier steps keep running.`);
    },
  });
  return watcher;
}
