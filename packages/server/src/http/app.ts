import type { Hono } from 'hono';
import type { Engine, Step } from '../types/engine.ts';
import type { ServerOptions } from '../types/server.ts';
import { corsHeaders, preflightHeaders } from './cors.ts';
import { endpointsOf } from './endpoints.ts';
import { listen, type Listener } from './listen.ts';
import { describeApi } from './openapi.ts';
import { shuttingDown } from './outlets.ts';
import { failureReply, jsonReply, Refusal, type Reply } from './reply.ts';
import { createRouter, outranks, type Route } from './router.ts';
import { send, toWebHeaders, type HttpContext, type HttpEnv } from './send.ts';
import { subscribe, subscribeToMany } from './subscriptions.ts';
import { Traffic } from './traffic.ts';

export type HttpAppOptions = Pick<
  ServerOptions,
  'dev' | 'openapi' | 'cors' | 'keepAliveTimeout'
> & {
  /** More routes of our own, such as the console's. */
  readonly routes?: readonly Route[];
};

export interface HttpApp {
  readonly fetch: (request: Request) => Promise<Response>;
  /** Resolves with the address. The host is loopback by default. */
  listen(port: number, host?: string): Promise<string>;
  /** Takes no more requests, finishes those in hand and ends open streams. It is final. */
  close(): Promise<void>;
}

const STREAM_PATH = '/streams/:name/:group';
const SHARED_PATH = '/streams/__shared/all';
const CLOSE_GRACE_MS = 5000;
/** Longer than the 60 s after which most load balancers give up an idle connection themselves. */
const KEEP_ALIVE_SECONDS = 65;
const HEALTH_TIMEOUT_MS = 2000;

async function checkHealth(engine: Engine): Promise<Reply> {
  let timer: NodeJS.Timeout | undefined;
  try {
    const timeout = new Promise((_, reject) => (timer = setTimeout(reject, HEALTH_TIMEOUT_MS)));
    await Promise.race([engine.store.ping(), timeout]);
    return jsonReply(200, { status: 'ok' });
  } catch {
    return jsonReply(503, {
      status: 'unavailable',
      error: 'The store cannot be reached, or is read-only.',
    });
  } finally {
    clearTimeout(timer);
  }
}

export function createHttpApp(engine: Engine, options: HttpAppOptions = {}): HttpApp {
  const traffic = new Traffic(engine);
  let current: { steps: readonly Step[]; router: Hono<HttpEnv> } | undefined;
  let listener: Listener | undefined;
  let closed: Promise<void> | undefined;

  function routesOf(steps: readonly Step[]): Route[] {
    const endpoints = endpointsOf(steps);
    const routes = endpoints.map((endpoint): Route => ({
      method: endpoint.trigger.method,
      path: endpoint.path,
      handle: (c) => traffic.serve(endpoint, c),
    }));
    // A step at a stream's address may guard or filter it, and the shared address must not get round that.
    const isServedByStep = outranks(routes, STREAM_PATH);
    const get = (path: string, handle: Route['handle']) =>
      routes.push({ method: 'GET', path, handle });
    get('/healthz', async (c) =>
      send(c, traffic.isClosing ? shuttingDown().toReply() : await checkHealth(engine)),
    );
    const share = (c: HttpContext) => subscribeToMany(engine, traffic.outlets, c, isServedByStep);
    // A route of its own makes Hono use its slower router for every request, so it gets one only
    // where a step's parameters would take the address for a stream's.
    if (isServedByStep(SHARED_PATH)) get(SHARED_PATH, share);
    get(STREAM_PATH, (c) => {
      if (c.req.path === SHARED_PATH) return share(c);
      // Hono would pass on what is not an `Error`, and `canSubscribe` may throw anything.
      return subscribe(engine, traffic.outlets, c).catch((error: unknown) => answerError(error, c));
    });
    if (options.openapi ?? options.dev) {
      get('/openapi.json', (c) => send(c, jsonReply(200, describeApi(endpoints))));
    }
    return [...routes, ...(options.routes ?? [])];
  }

  function answerError(error: unknown, c: HttpContext): Response {
    if (error instanceof Refusal) return send(c, error.toReply());
    const { traceId } = engine.originFrom(c.req.header('traceparent'));
    engine.logger.error('A request failed.', { traceId, path: c.req.path, error });
    return send(c, failureReply(traceId));
  }

  function handle(request: Request, bindings: HttpEnv['Bindings']): Response | Promise<Response> {
    const { steps } = engine;
    if (current?.steps !== steps) {
      current = { steps, router: createRouter(routesOf(steps)).onError(answerError) };
    }
    if (!options.cors) return current.router.fetch(request, bindings);
    const cors = corsHeaders(options.cors, request.headers.get('origin'));
    const preflight = cors['access-control-allow-origin'] && preflightHeaders(request);
    if (!preflight) return current.router.fetch(request, { ...bindings, cors });
    const headers = toWebHeaders({ ...cors, ...preflight });
    return new Response(null, { status: 204, headers });
  }

  async function close(): Promise<void> {
    const answered = traffic.close(CLOSE_GRACE_MS);
    await (listener?.close(answered, CLOSE_GRACE_MS) ?? answered);
  }

  return {
    fetch: async (request) => handle(request, {}),
    async listen(port, host) {
      const keepAliveSeconds = options.keepAliveTimeout ?? KEEP_ALIVE_SECONDS;
      // To Node, an empty host, such as from an unset variable, means every address.
      listener = await listen(
        handle,
        { port, host: host || '127.0.0.1', keepAliveSeconds },
        (error) => engine.logger.error('The HTTP server failed to take a connection.', { error }),
      );
      return listener.url;
    },
    close: () => (closed ??= close()),
  };
}
