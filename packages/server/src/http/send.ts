// Answers go straight to Node's response where there is one: a web `Response` costs more than all
// the rest of a small request, and Hono's cheaper one would replace the global for users' code too.
import type { ServerResponse } from 'node:http';
import type { HttpBindings } from '@hono/node-server';
import { RESPONSE_ALREADY_SENT } from '@hono/node-server/utils/response';
import type { Context } from 'hono';
import { withCors } from './cors.ts';
import { allowsBody, type Reply, type ReplyHeaders } from './reply.ts';

/** The bindings are empty for a request that came through `server.fetch`. */
export interface HttpEnv {
  Bindings: Partial<HttpBindings> & { readonly cors?: ReplyHeaders };
}

export type HttpContext = Context<HttpEnv>;

const FITS_SOCKET_BYTES = 16_384;

/** Hono answers HEAD with a copy of the `Response`, so that needs a real one. */
export function directResponseOf(c: HttpContext): ServerResponse | undefined {
  return c.req.method === 'HEAD' ? undefined : c.env.outgoing;
}

export function toWebHeaders(headers: ReplyHeaders): Headers {
  const pairs = Object.entries(headers).flatMap(([name, values]) =>
    [values].flat().map((value): [string, string] => [name, value]),
  );
  return new Headers(pairs);
}

export function send(c: HttpContext, { status, headers: own, body }: Reply): Response {
  const headers = withCors(own, c.env.cors);
  const length = body === undefined ? 0 : Buffer.byteLength(body);
  const describesAnotherBody = body === undefined && c.req.method === 'HEAD';
  if (allowsBody(status) && !describesAnotherBody) headers['content-length'] = String(length);

  const outgoing = directResponseOf(c);
  if (!outgoing) {
    return new Response(body as BodyInit | undefined, { status, headers: toWebHeaders(headers) });
  }
  outgoing.writeHead(status, headers);
  // A closing server takes an ended response for idle, and would cut off what is still unsent.
  if (length > FITS_SOCKET_BYTES) outgoing.write(body, () => outgoing.end());
  else outgoing.end(body);
  return RESPONSE_ALREADY_SENT;
}
