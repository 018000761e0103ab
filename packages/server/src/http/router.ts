import { Hono } from 'hono';
import type { HttpMethod } from '../types/triggers.ts';
import { jsonReply, type Reply } from './reply.ts';
import { send, type HttpContext, type HttpEnv } from './send.ts';

export interface Route {
  readonly method: HttpMethod;
  readonly path: string;
  handle(c: HttpContext): Response | Promise<Response>;
}

const METHODS: readonly HttpMethod[] = ['GET', 'HEAD', 'POST', 'PUT', 'PATCH', 'DELETE', 'OPTIONS'];

/** Sorts `/orders/new` before `/orders/:id`, whichever file loads first, and HEAD before GET. */
function precedenceOf({ method, path }: Pick<Route, 'method' | 'path'>): string {
  const segments = path.split('/').map((segment) => {
    if (segment === '*') return 'd';
    return segment.startsWith(':') ? 'c' : 'b';
  });
  return segments.join('') + (method === 'HEAD' ? '0' : '1');
}

function unmatched(app: Hono<HttpEnv>, c: HttpContext): Reply {
  const { method, path } = c.req;
  // Each HEAD route is also registered for GET, so only further matches are true GET routes.
  const count = (other: string) => app.router.match(other, path)[0].length;
  const allowed = METHODS.filter((other) => {
    if (other === 'GET') return count('GET') > count('HEAD');
    return count(other === 'HEAD' ? 'GET' : other) > 0;
  }).join(', ');
  if (!allowed) return jsonReply(404, { error: `No route matches ${method} ${path}.` });
  const reply = jsonReply(405, { error: `${path} takes ${allowed}, not ${method}.` });
  reply.headers.allow = allowed;
  return reply;
}

/** Of two routes that are equally exact, the earlier wins. A trailing slash makes no difference. */
export function createRouter(routes: readonly Route[]): Hono<HttpEnv> {
  const app = new Hono<HttpEnv>({ strict: false });
  const ordered = [...routes].sort((a, b) => precedenceOf(a).localeCompare(precedenceOf(b), 'en'));
  for (const { method, path, handle } of ordered) {
    app.on(method, path, handle);
    // Hono routes HEAD as GET.
    if (method === 'HEAD')
      app.get(path, (c, next) => (c.req.method === 'HEAD' ? handle(c) : next()));
  }
  return app.notFound((c) => send(c, unmatched(app, c)));
}

/** Tells whether one of `routes` would get a GET ahead of a later route with the pattern `path`. */
export function outranks(routes: readonly Route[], path: string): (address: string) => boolean {
  const rank = precedenceOf({ method: 'GET', path });
  const ahead = routes.filter(
    (route) => route.method === 'GET' && precedenceOf(route).localeCompare(rank, 'en') <= 0,
  );
  const { router } = createRouter(ahead);
  return (address) => router.match('GET', address)[0].length > 0;
}
