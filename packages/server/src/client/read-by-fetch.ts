import { failureOf, isEventStream, type Connection } from './connection.ts';

/** React Native's `fetch` has no stream of the body: it waits for all of it. */
export function canFetchStream(): boolean {
  return typeof TextDecoderStream !== 'undefined' && 'body' in new Response();
}

/** Resolves when the server ends the stream. */
export async function readByFetch(connection: Connection): Promise<void> {
  const { url, headers, credentials, signal } = connection;
  const response = await fetch(url, { headers, credentials, cache: 'no-store', signal });
  const { status, body } = response;
  if (!body || !isEventStream(status, response.headers.get('content-type'))) {
    throw failureOf(url, status, await response.text());
  }
  const reader = body.pipeThrough(new TextDecoderStream()).getReader();
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
    connection.onText(chunk.value);
  }
}
