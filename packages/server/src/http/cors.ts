// Hono's CORS middleware edits a web `Response`, which most of our answers never are.
import type { ReplyHeaders } from './reply.ts';

const EXPOSED = 'access-control-expose-headers';
const PREFLIGHT_SECONDS = 600;

export function checkOrigins(origins: readonly string[]): void {
  const isOrigin = (text: string) =>
    text === '*' || (/^[a-z][a-z\d+.-]*:\/\/[^/?#*\sA-Z]+$/.test(text) && URL.canParse(text));
  if (Array.isArray(origins) && origins.every(isOrigin)) return;
  throw new Error(
    '[triggery] "cors" must list origins such as https://app.example.com, with no path or last slash, or *.',
  );
}

/** What every answer to a request from `origin` carries. */
export function corsHeaders(allowed: readonly string[], origin: string | null): ReplyHeaders {
  const common = { vary: 'origin', [EXPOSED]: 'retry-after, *' };
  if (origin !== null && allowed.includes(origin)) {
    return {
      ...common,
      'access-control-allow-origin': origin,
      'access-control-allow-credentials': 'true',
    };
  }
  return allowed.includes('*')
    ? { ...common, 'access-control-allow-origin': '*' }
    : { vary: 'origin' };
}

/** The answer to a browser that asks whether it may send a request, if this is such a question. */
export function preflightHeaders({ method, headers }: Request): ReplyHeaders | undefined {
  const wanted = method === 'OPTIONS' && headers.get('access-control-request-method');
  if (!wanted) return undefined;
  return {
    'access-control-allow-methods': wanted,
    'access-control-allow-headers': headers.get('access-control-request-headers') ?? '',
    'access-control-max-age': String(PREFLIGHT_SECONDS),
  };
}

/** A step's own headers win, except that both sides' `vary` hold. */
export function withCors(headers: ReplyHeaders, cors: ReplyHeaders | undefined): ReplyHeaders {
  if (!cors) return headers;
  // For a request with cookies, a browser takes `*` as a header's name.
  const exposed = cors[EXPOSED] && {
    [EXPOSED]: [...Object.keys(headers), cors[EXPOSED]].join(', '),
  };
  return {
    ...cors,
    ...exposed,
    ...headers,
    vary: [headers.vary ?? [], cors.vary!].flat().join(', '),
  };
}
