import { failureOf, isEventStream, RefusedError, type Connection } from './connection.ts';

/** A request keeps all that it has received, so it is ended this far past its snapshot. */
const MOST_CHARACTERS_OF_CHANGES = 1_000_000;

/** Resolves when the server ends the stream, or when it is time for a fresh request. */
export function readByXhr(connection: Connection): Promise<void> {
  const { url, headers, credentials, signal } = connection;
  return new Promise((resolve, reject) => {
    if (typeof XMLHttpRequest === 'undefined') {
      throw new RefusedError(
        `Cannot read ${url}: fromStream needs XMLHttpRequest, or a fetch that streams and TextDecoderStream.`,
      );
    }
    // React Native's `URL` accepts a bare path, which then fails as a network that is down does.
    if (!/^https?:\/\//i.test(`${url}`)) {
      throw new RefusedError(`Cannot request ${url}: give a full address, such as https://host/….`);
    }
    const request = new XMLHttpRequest();
    const isStream = () => isEventStream(request.status, request.getResponseHeader('content-type'));
    let charactersRead = 0;
    let endOfSnapshot = 0;

    function readNewText(): void {
      if (!isStream()) return;
      const text = request.responseText.slice(charactersRead);
      charactersRead += text.length;
      if (!connection.hasSnapshot()) endOfSnapshot = charactersRead;
      try {
        connection.onText(text);
      } catch (error) {
        reject(error);
      }
      if (charactersRead - endOfSnapshot > MOST_CHARACTERS_OF_CHANGES) resolve();
    }

    request.onprogress = readNewText;
    request.onload = () => {
      if (!isStream()) return reject(failureOf(url, request.status, request.responseText));
      readNewText();
      resolve();
    };
    request.onerror = request.ontimeout = () => reject(new Error(`The request to ${url} failed.`));
    signal.addEventListener('abort', () => {
      reject(signal.reason);
      request.abort();
    });

    request.open('GET', `${url}`);
    for (const [name, value] of Object.entries(headers)) request.setRequestHeader(name, value);
    if (credentials === 'include' || credentials === 'omit') {
      request.withCredentials = credentials === 'include';
    }
    request.send();
  });
}
