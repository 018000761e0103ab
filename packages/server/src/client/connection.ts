// What the two ways of reading a stream have in common.

export interface Connection {
  readonly url: string | URL;
  readonly headers: Record<string, string>;
  readonly credentials: 'omit' | 'same-origin' | 'include' | undefined;
  readonly signal: AbortSignal;
  /** Takes the next piece of the response. */
  onText(text: string): void;
  /** Whether every subscription on it has had its snapshot. */
  hasSnapshot(): boolean;
}

/** No retry would mend it. */
export class RefusedError extends Error {}

export function isEventStream(status: number, contentType: string | null): boolean {
  return status >= 200 && status < 300 && !!contentType?.startsWith('text/event-stream');
}

export function failureOf(url: string | URL, status: number, body: string): Error {
  const isPassing = status >= 500 || status === 408 || status === 429;
  const message = `Expected an event stream at ${url}, but got ${status}: ${body.slice(0, 300)}`;
  return isPassing ? new Error(message) : new RefusedError(message);
}
