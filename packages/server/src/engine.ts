import { startQueueObservers } from './queue-observers.ts';
import { createEnqueue, createState, createStreams, type Access } from './run/data-access.ts';
import { resolveLimits } from './run/limits.ts';
import { createLoggerFactory } from './run/logger.ts';
import { overseeShutdown, watchLongRuns } from './run/overseer.ts';
import { createRunner } from './run/runner.ts';
import { directSession, type Services } from './run/session.ts';
import { newOrigin, originFrom } from './run/trace.ts';
import { checkDefinitions } from './steps/check-definitions.ts';
import { validate } from './steps/schemas.ts';
import { openStore } from './store/open.ts';
import { feedsOf, type Feed } from './triggers/subscriptions.ts';
import { createWorkers } from './triggers/workers.ts';
import type { Logger } from './types/context.ts';
import type { Definitions, Engine } from './types/engine.ts';
import type { ServerOptions } from './types/server.ts';
import type { Store } from './types/store.ts';

/** Topics and paths may be made of data, so the memory of warnings is bounded. */
const MAX_REMEMBERED_WARNINGS = 10_000;

function warnOnce(logger: Logger): Services['warnOnce'] {
  const warned = new Set<string>();
  return (message, key = message) => {
    if (warned.has(key)) return;
    if (warned.size === MAX_REMEMBERED_WARNINGS) warned.clear();
    warned.add(key);
    logger.warn(message);
  };
}

function subscribe(store: Store, feeds: readonly Feed[]): Promise<void> {
  return store.subscribe(feeds.map(({ subscription }) => subscription));
}

/** Everything but HTTP. `start`, `replace`, `drain` and `stop` must not overlap. */
export function createEngine(options: ServerOptions): Engine {
  let definitions = checkDefinitions(options);
  let store: Store | undefined;
  const limits = resolveLimits(options.limits);
  const loggerWith = createLoggerFactory(options.log, options.dev);
  const logger = loggerWith({});

  const services: Services = {
    limits,
    logger,
    warnOnce: warnOnce(logger),
    get streamConfigs() {
      return definitions.streamConfigs;
    },
    get store() {
      if (store) return store;
      throw new Error('[triggery] The server is not running. Await server.start() first.');
    },
  };
  const runner = createRunner(services, loggerWith, options.middleware);
  const workers = createWorkers(services, runner);
  const outsideRuns: Access = {
    services,
    withSession: (operation) => operation(directSession(services, newOrigin)),
  };
  const stopsOfWatchers: (() => void)[] = [];
  runner.register(definitions.steps);

  async function start(): Promise<void> {
    for (const warning of definitions.warnings) logger.warn(warning);
    const opened = await openStore({
      databaseUrl: options.databaseUrl,
      dataDir: options.dataDir ?? '.triggery',
      maxBytesInHand: limits.maxBytesInHand,
      onError: (error) => logger.error('The store failed', { error }),
      onWarning: (message) => logger.warn(message),
    });
    const feeds = feedsOf(definitions.steps);
    try {
      await subscribe(opened, feeds);
    } catch (error) {
      await opened.close();
      throw error;
    }
    // Any earlier, and a message for one of these steps could be dropped as unheard.
    store = opened;
    stopsOfWatchers.push(
      watchLongRuns(runner),
      ...startQueueObservers(options.middleware ?? [], opened),
    );
    await workers.start(feeds);
  }

  async function replace(given: Definitions): Promise<void> {
    const next = checkDefinitions(given);
    const feeds = feedsOf(next.steps);
    if (store) for (const warning of next.warnings) logger.warn(warning);
    if (store) await workers.stop();
    try {
      if (store) await subscribe(store, feeds);
      definitions = next;
      runner.register(next.steps);
    } finally {
      if (store) await workers.start(feedsOf(definitions.steps));
    }
  }

  async function drain(): Promise<void> {
    await workers.stop();
    await runner.idle();
  }

  async function stop(): Promise<void> {
    await drain();
    for (const stopWatcher of stopsOfWatchers.splice(0)) stopWatcher();
    const closing = store;
    store = undefined;
    await closing?.close();
  }

  return {
    get steps() {
      return definitions.steps;
    },
    get streamConfigs() {
      return definitions.streamConfigs;
    },
    get store() {
      return services.store;
    },
    limits,
    logger,
    runtime: runner.runtime,
    state: createState(outsideRuns),
    streams: createStreams(outsideRuns),
    enqueue: createEnqueue(outsideRuns),
    run: runner.run,
    validate: async (schema, value) => validate(schema, value),
    originFrom,
    replace,
    start,
    drain,
    overseeShutdown: () => overseeShutdown(runner, logger, options.shutdownTimeout),
    stop,
  };
}
