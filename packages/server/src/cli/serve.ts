import { inspect } from 'node:util';
import { createLoader } from '../loading/load-definitions.ts';
import type { DefinitionWatcher } from '../loading/watch-definitions.ts';
import { createServer } from '../server.ts';
import type { Limits, LogOptions } from '../types/server.ts';
import { reloadOnChange } from './reload.ts';
import { listenForStop } from './stop-signals.ts';
import { storeOf, type StoreFlags } from './store-flags.ts';

export interface ServeFlags extends StoreFlags, Partial<Limits> {
  port: number;
  host?: string;
  openapi?: boolean;
  logLevel: NonNullable<LogOptions['level']>;
}

/** A promise that a handler forgot to await should not take every other run down with it. */
function reportRejection(reason: unknown): void {
  console.error(`A promise was rejected, and nothing awaited it: ${inspect(reason)}`);
}

/** Resolves when the server has stopped. */
export async function serve(directory: string, flags: ServeFlags, dev: boolean): Promise<void> {
  const loader = createLoader(directory);
  const definitions = await loader.load();
  if (!definitions.steps.length) {
    throw new Error(`"${directory}" holds no steps. Add a file named *.step.ts or *.step.js.`);
  }

  const { port, host, openapi, logLevel, data, databaseUrl, ...limits } = flags;
  const server = createServer({
    ...definitions,
    ...storeOf({ data, databaseUrl }),
    port,
    host,
    dev,
    openapi,
    limits,
    log: { level: logLevel },
  });

  const signals = listenForStop();
  let watcher: DefinitionWatcher | undefined;
  process.on('unhandledRejection', reportRejection);
  try {
    await server.start();
    if (dev) {
      watcher = await reloadOnChange(server, directory);
      watcher.include(loader.evaluatedFiles());
    }
    console.log(`Triggery is ready at ${server.url}`);
    if (dev) console.log(`The console is at ${new URL('/__triggery', server.url)}`);
    await signals.received;
    console.log('Finishing the work in hand. Signal again to stop at once.');
  } finally {
    await watcher?.close();
    await server.stop();
    signals.release();
    process.off('unhandledRejection', reportRejection);
  }
}
