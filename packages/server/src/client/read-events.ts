import { abortWith } from '@triggery/core/internal';
import { createParser, type EventSourceMessage } from 'eventsource-parser';
import { RefusedError, type Connection } from './connection.ts';
import { canFetchStream, readByFetch } from './read-by-fetch.ts';
import { readByXhr } from './read-by-xhr.ts';

/** Three of the server's heartbeats. */
const SILENCE_MS = 45_000;

/** `fetch` rejects alike for these faults and for a network that is down, but no retry mends them. */
export function checkRequest(url: string | URL, headers: Record<string, string>): void {
  try {
    new URL(url, globalThis.location?.href);
    new Headers(headers);
  } catch (cause) {
    throw new RefusedError(`Cannot request ${url}: check the address and the headers.`, { cause });
  }
}

/** Resolves when the connection has ended without a fault. */
export async function readEvents(
  request: Pick<Connection, 'url' | 'headers' | 'credentials' | 'hasSnapshot'>,
  connection: AbortController,
  onEvent: (message: EventSourceMessage) => void,
): Promise<void> {
  const { url } = request;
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
    const parser = createParser({ onEvent });
    const read = canFetchStream() ? readByFetch : readByXhr;
    await read({
      ...request,
      headers: { accept: 'text/event-stream', ...request.headers },
      signal: connection.signal,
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
