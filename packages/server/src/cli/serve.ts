import { inspect } from 'node:util';
import { createLoader } from '../loading/load-definitions.ts';
import { loadMiddleware } from '../loading/load-middleware.ts';
import type { DefinitionWatcher } from '../loading/watch-definitions.ts';
import { createServer } from '../server.ts';
import type { Limits, LogOptions } from '../types/server.ts';
import { createReloader } from './reload.ts';
import { listenForStop } from './stop-signals.ts';
import { storeOf, type StoreFlags } from './store-flags.ts';

export interface ServeFlags extends StoreFlags, Partial<Limits> {
  port: number;
  host?: string;
  openapi?: boolean;
  middleware?: string;
  cors?: string[];
  keepAliveTimeout?: number;
  shutdownTimeout?: number;
  logLevel: NonNullable<LogOptions['level']>;
}

/** A promise that a handler forgot to await should not take every other run down with it. */
function reportRejection(reason: unknown): void {
  console.error(`A promise was rejected, and nothing awaited it: ${inspect(reason)}`);
}

/** How long closing may take past `--shutdown-timeout`, as when the database is out of reach. */
const CLOSING_MS = 10_000;

function exitNow(): never {
  console.error('Error: The server did not close in time. Its unfinished jobs will run again.');
  process.exit(1);
}

/** Resolves when the server has stopped. */
export async function serve(directory: string, flags: ServeFlags, dev: boolean): Promise<void> {
  const { port, host, openapi, cors, keepAliveTimeout, shutdownTimeout, middleware: file } = flags;
  const { maxBodyBytes, maxBytesInHand, maxDepth, maxOpenStreams, maxSubscriberLagBytes } = flags;
  const reloader = dev ? createReloader(directory, file) : undefined;
  const loader = createLoader(directory, { onWarning: console.error, onSlow: console.error });
  // Before the steps, so that instrumentation is in place for what they import.
  const { middleware = [], shutdown } = file ? await loadMiddleware(loader, file) : {};
  const definitions = await loader.load();
  if (!definitions.steps.length) {
    throw new Error(`"${directory}" holds no steps. Add a file named *.step.ts or *.step.js.`);
  }

  const server = createServer({
    ...definitions,
    ...storeOf(flags),
    port,
    host,
    dev,
    openapi,
    cors,
    keepAliveTimeout,
    shutdownTimeout,
    limits: { maxBodyBytes, maxBytesInHand, maxDepth, maxOpenStreams, maxSubscriberLagBytes },
    middleware: reloader ? [...middleware, reloader.middleware] : middleware,
    log: { level: flags.logLevel },
  });

  const signals = listenForStop();
  let watcher: DefinitionWatcher | undefined;
  process.on('unhandledRejection', reportRejection);
  try {
    // First, as a store can take seconds to open, and an edit made meanwhile must not be missed.
    watcher = await reloader?.watch(server, loader);
    await server.start();
    console.log(`Triggery is ready at ${server.url}`);
    if (dev) console.log(`The console is at ${new URL('/__triggery', server.url)}`);
    await signals.received;
    console.log('Finishing the work in hand. Signal again to stop at once.');
    if (shutdownTimeout !== undefined)
      setTimeout(exitNow, shutdownTimeout * 1000 + CLOSING_MS).unref();
  } finally {
    await watcher?.close();
    await server.stop();
    await shutdown?.();
    signals.release();
    process.off('unhandledRejection', reportRejection);
  }
}
