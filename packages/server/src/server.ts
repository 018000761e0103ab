import { createEngine } from './engine.ts';
import { createHttpApp, type HttpApp } from './http/app.ts';
import { checkOrigins } from './http/cors.ts';
import { isDelay } from './steps/rules.ts';
import type { Server, ServerOptions } from './types/server.ts';

function checkOptions(options: ServerOptions): void {
  if (options.cors !== undefined) checkOrigins(options.cors);
  for (const name of ['keepAliveTimeout', 'shutdownTimeout'] as const) {
    if (options[name] === undefined || isDelay(options[name])) continue;
    throw new Error(`[triggery] "${name}" must be a number of seconds, 0 or more.`);
  }
}

/** Throws at once if a step or stream is invalid. Nothing runs until `start`. */
export function createServer(options: ServerOptions): Server {
  checkOptions(options);
  const engine = createEngine(options);
  let app: HttpApp | undefined;
  let running = false;
  let url: string | undefined;
  let lastChange: Promise<unknown> = Promise.resolve();

  /** Starting, reloading and stopping happen one at a time, in the order of their calls. */
  function inTurn(change: () => Promise<void>): Promise<void> {
    const done = lastChange.then(change);
    lastChange = done.catch(() => {});
    return done;
  }

  async function start(): Promise<void> {
    if (running) return;
    running = true;
    try {
      await engine.start();
      const routes = options.dev ? (await import('./console/routes.ts')).consoleRoutes(engine) : [];
      app = createHttpApp(engine, { ...options, routes });
      if (options.port !== undefined) url = await app.listen(options.port, options.host);
    } catch (error) {
      await stop();
      throw error;
    }
  }

  async function stop(): Promise<void> {
    if (!running) return;
    running = false;
    url = undefined;
    const stopOverseeing = engine.overseeShutdown();
    try {
      await Promise.all([app?.close(), engine.drain()]);
    } finally {
      await engine.stop().finally(stopOverseeing);
    }
  }

  /** The reload before it may be waiting for a hung job. */
  function stopInTurn(): Promise<void> {
    const stopOverseeing = engine.overseeShutdown();
    return inTurn(() => {
      stopOverseeing();
      return stop();
    });
  }

  return {
    start: () => inTurn(start),
    stop: stopInTurn,
    reload: (definitions) => inTurn(() => engine.replace(definitions)),
    async fetch(request) {
      if (app) return app.fetch(request);
      throw new Error('[triggery] The server is not running. Await server.start() first.');
    },
    enqueue: engine.enqueue,
    state: engine.state,
    streams: engine.streams,
    runtime: engine.runtime,
    get url() {
      return url;
    },
  };
}
