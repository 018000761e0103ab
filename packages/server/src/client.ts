import type { Source } from '@triggery/core';
import { abortWith } from '@triggery/core/internal';
import { createParser } from 'eventsource-parser';
import { RefusedError } from './client/connection.ts';
import { canFetchStream, readByFetch } from './client/read-by-fetch.ts';
import { readByXhr } from './client/read-by-xhr.ts';
import type { StreamEvent } from './types/stream-event.ts';

export type {
  StreamChange,
  StreamEvent,
  StreamItem,
  StreamSnapshot,
} from './types/stream-event.ts';

export interface FromStreamOptions {
  /** For `canSubscribe` to read. A function is called for each connection, so a token can change. */
  readonly headers?: Record<string, string> | (() => Record<string, string>);
  readonly credentials?: 'omit' | 'same-origin' | 'include';
  /** Hears of each failed connection. By default, only a final refusal is logged. */
  readonly onError?: (error: unknown, outcome: { readonly willRetry: boolean }) => void;
}

const FIRST_RETRY_MS = 250;
const LONGEST_RETRY_MS = 10_000;
/** Three of the server's heartbeats. */
const SILENCE_MS = 45_000;

/** `fetch` rejects alike for these faults and for a network that is down, but no retry mends them. */
function checkRequest(url: string | URL, headers: Record<string, string>): void {
  try {
    new URL(url, globalThis.location?.href);
    new Headers(headers);
  } catch (cause) {
    throw new RefusedError(`Cannot request ${url}: check the address and the headers.`, { cause });
  }
}

/** Resolves when the connection has ended without a fault. */
async function readEvents(
  url: string | URL,
  { headers, credentials }: FromStreamOptions,
  connection: AbortController,
  onData: (data: string) => void,
): Promise<void> {
  // A connection that a sleeping laptop or a proxy has lost never reports it.
  const giveUp = () =>
    abortWith(
      connection,
      new Error(
        `${url} sent nothing for ${SILENCE_MS / 1000} s. The connection is lost, or a proxy buffers it.`,
      ),
    );
  const watchSilence = () => setTimeout(giveUp, SILENCE_MS);
  let silence = watchSilence();
  try {
    const given = typeof headers === 'function' ? headers() : headers;
    checkRequest(url, { ...given });
    let hasSnapshot = false;
    const parser = createParser({
      onEvent({ data }) {
        hasSnapshot = true;
        onData(data);
      },
    });
    const read = canFetchStream() ? readByFetch : readByXhr;
    await read({
      url,
      headers: { accept: 'text/event-stream', ...given },
      credentials,
      signal: connection.signal,
      hasSnapshot: () => hasSnapshot,
      onText(text) {
        clearTimeout(silence);
        silence = watchSilence();
        parser.feed(text);
      },
    });
  } finally {
    clearTimeout(silence);
    connection.abort();
  }
}

/**
 * One group of a server's stream, such as `/streams/orders/open`: a snapshot, then each change.
 * It reconnects by itself, and then starts again from a snapshot. A refusal such as 403 is final.
 */
export function fromStream<T = unknown>(
  url: string | URL,
  options: FromStreamOptions = {},
): Source<StreamEvent<T>> {
  return {
    subscribe(emit) {
      let isSubscribed = true;
      let retryMs = FIRST_RETRY_MS;
      let retry: ReturnType<typeof setTimeout> | undefined;
      let connection: AbortController;

      function deliver(data: string): void {
        const event = JSON.parse(data) as StreamEvent<T>;
        retryMs = FIRST_RETRY_MS;
        try {
          if (isSubscribed) emit(event);
        } catch (error) {
          // A listener's fault is no reason to lose the connection.
          console.error(error);
        }
      }

      function reconnectLater(): void {
        if (!isSubscribed) return;
        // At random, so that a restarted server is not met by all its clients at once.
        retry = setTimeout(connect, retryMs * (0.5 + Math.random() / 2));
        retryMs = Math.min(retryMs * 2, LONGEST_RETRY_MS);
      }

      function fail(error: unknown): void {
        if (!isSubscribed) return;
        const willRetry = !(error instanceof RefusedError);
        if (willRetry) reconnectLater();
        if (options.onError) options.onError(error, { willRetry });
        else if (!willRetry) console.error(error);
      }

      function connect(): void {
        connection = new AbortController();
        readEvents(url, options, connection, deliver).then(reconnectLater, fail);
      }

      connect();
      return () => {
        isSubscribed = false;
        clearTimeout(retry);
        connection.abort();
      };
    },
  };
}
