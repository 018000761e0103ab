import { parse } from 'node:querystring';
import type { ApiRequest } from '../types/inputs.ts';
import type { HttpContext } from './send.ts';

function headersOf(c: HttpContext): ApiRequest['headers'] {
  const parsed = c.env.incoming?.headers;
  if (!parsed) return Object.fromEntries(c.req.raw.headers);
  // The one header that Node gives as an array.
  const cookies = parsed['set-cookie'];
  return (cookies ? { ...parsed, 'set-cookie': cookies.join(', ') } : parsed) as never;
}

/** Reads `a=1&b=2`. A repeated name gives an array, and `__proto__` is a name like any other. */
export function parseParams(
  text: string,
  decodeURIComponent?: (encoded: string) => string,
): ApiRequest['queryParams'] {
  return { ...parse(text, '&', '=', { maxKeys: 0, decodeURIComponent }) } as never;
}

function queryOf(url: string): ApiRequest['queryParams'] {
  return url.includes('?') ? parseParams(new URL(url).search.slice(1)) : {};
}

/** All but the body, which starts as that of a request with none. */
export function requestOf(c: HttpContext): ApiRequest {
  return {
    body: {},
    headers: headersOf(c),
    pathParams: { ...c.req.param() },
    queryParams: queryOf(c.req.url),
  };
}
