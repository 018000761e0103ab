import { realpathSync } from 'node:fs';
import { relative } from 'node:path';
import type { Middleware } from '@triggery/core';
import { requireFolder } from '../loading/find-files.ts';
import { keepModulesFresh } from '../loading/fresh-modules.ts';
import { createLoader, type Loader } from '../loading/load-definitions.ts';
import { watchDefinitions, type DefinitionWatcher } from '../loading/watch-definitions.ts';
import type { Definitions } from '../types/engine.ts';
import type { Server } from '../types/server.ts';
import { errorMessage } from '../error-message.ts';
import { trackJobsInHand } from './jobs-in-hand.ts';

/** A reload waits for the jobs in hand, and the edit may be the very one that mends a hung job. */
const PATIENCE_SECONDS = 3;

export interface Reloader {
  /** The server must have it. */
  readonly middleware: Middleware;
  /** Keeps the server's steps as they are on disk. A faulty edit leaves the old ones running. */
  watch(server: Server, firstLoader: Loader): Promise<DefinitionWatcher>;
}

/** A file that never finishes loading must not hold up the edits after it. */
function giveUp(message: string): never {
  throw new Error(message);
}

/** Call it before anything is loaded. */
export function createReloader(directory: string, middlewareFile: string | undefined): Reloader {
  requireFolder(directory);
  const modules = keepModulesFresh(directory);
  const jobs = trackJobsInHand();
  const filesOf = (loader: Loader) => [...loader.evaluatedFiles(), ...modules.loadedFiles()];

  async function swap(server: Server, definitions: Definitions): Promise<void> {
    const impatience = setInterval(() => {
      for (const name of jobs.stepNames()) {
        console.error(
          `Aborting step "${name}": the reload has waited ${PATIENCE_SECONDS} s for it.`,
        );
        server.runtime.getTrigger(name)?.cancel();
      }
    }, PATIENCE_SECONDS * 1000);
    await server.reload(definitions).finally(() => clearInterval(impatience));
  }

  async function watch(server: Server, firstLoader: Loader): Promise<DefinitionWatcher> {
    const loadedOnce = middlewareFile && realpathSync(middlewareFile);
    const watcher = await watchDefinitions(directory, {
      async onChange(changed) {
        if (changed.some((file) => file === loadedOnce)) {
          console.error(`Restart to apply the change to ${middlewareFile}.`);
          if (changed.length === 1) return;
        }
        modules.forget();
        const loader = createLoader(directory, { onWarning: console.error, onSlow: giveUp });
        await swap(server, await loader.load().finally(() => watcher.include(filesOf(loader))));
        const names = changed.map((file) => relative('.', file));
        console.log(`Reloaded after a change to ${names.join(', ')}.`);
      },
      onError(error) {
        console.error(`Error: ${errorMessage(error)}\nThe earlier steps keep running.`);
      },
    });
    watcher.include(filesOf(firstLoader));
    return watcher;
  }

  return { middleware: jobs.middleware, watch };
}
