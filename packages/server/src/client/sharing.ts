// A browser opens only six HTTP/1.1 connections to an origin, so a page's subscriptions share one.
import { checkRequest } from './read-events.ts';
import type { Subscriber } from './subscriber.ts';

/** The server's limit, and a length that proxies accept. */
const MOST_SHARED = 100;
const LONGEST_URL = 6000;

const STREAM_URL = /^([^?#]*\/streams\/)([^/?#]+\/[^/?#]+)\/?(\?[^#]*)?(?:#.*)?$/;

/** What a subscriber asks for at the moment of connecting. */
export interface Wish {
  readonly subscriber: Subscriber;
  readonly headers: Record<string, string>;
  /** Wishes with the same `key` can share a connection. */
  readonly shared?: { readonly key: string; readonly base: string; readonly address: string };
}

export function isInPage(): boolean {
  return typeof document !== 'undefined' && typeof location !== 'undefined';
}

/** Throws if no request can be made of it. */
export function wishOf(subscriber: Subscriber): Wish {
  const { url, options } = subscriber;
  const headers = {
    ...(typeof options.headers === 'function' ? options.headers() : options.headers),
  };
  checkRequest(url, headers);
  const match =
    subscriber.isAlone === 'no' &&
    isInPage() &&
    STREAM_URL.exec(new URL(url, document.baseURI).href);
  if (!match) return { subscriber, headers };
  const [, base = '', path, query = ''] = match;
  const key = JSON.stringify([base, options.credentials, Object.entries(headers).sort()]);
  return { subscriber, headers, shared: { key, base, address: path + query } };
}

export function urlOf(wishes: readonly Wish[]): string | URL {
  const { subscriber, shared } = wishes[0]!;
  if (wishes.length === 1) return subscriber.url;
  const query = wishes.map((wish) => `s=${encodeURIComponent(wish.shared!.address)}`);
  return `${shared!.base}__shared/all?${query.join('&')}`;
}

export function canJoin(wishes: readonly Wish[], wish: Wish): boolean {
  if (!wish.shared || wishes[0]?.shared?.key !== wish.shared.key) return false;
  return wishes.length < MOST_SHARED && `${urlOf([...wishes, wish])}`.length <= LONGEST_URL;
}
