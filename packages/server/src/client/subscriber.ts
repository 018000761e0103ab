import type { EventSourceMessage } from 'eventsource-parser';
import type { SentEvent, StreamEvent, StreamItem, StreamSnapshot } from '../types/stream-event.ts';
import { RefusedError } from './connection.ts';

export interface FromStreamOptions {
  /** For `canSubscribe` to read. A function is called for each connection, so a token can change. */
  readonly headers?: Record<string, string> | (() => Record<string, string>);
  readonly credentials?: 'omit' | 'same-origin' | 'include';
  /** Hears of each failed connection. By default, only a final refusal is logged. */
  readonly onError?: (error: unknown, outcome: { readonly willRetry: boolean }) => void;
  /** Hears what steps pass to `streams.<name>.send` for this group. */
  readonly onSent?: (sent: SentEvent) => void;
  /** Keeps the connection while the page is hidden. By default it is given up until the page shows. */
  readonly keepWhileHidden?: boolean;
}

const FIRST_RETRY_MS = 250;
const LONGEST_RETRY_MS = 10_000;

/** One subscription, through all the connections that serve it. */
export class Subscriber {
  readonly url: string | URL;
  readonly options: FromStreamOptions;
  isSubscribed = true;
  hasSnapshot = false;
  /** While it fails it connects by itself, as each of its retries would restart the others. */
  isAlone: 'no' | 'while-failing' | 'for-good' = 'no';
  readonly #emit: (event: StreamEvent) => void;
  #retryMs = FIRST_RETRY_MS;
  #parts: (readonly StreamItem[])[] = [];

  constructor(url: string | URL, options: FromStreamOptions, emit: (event: StreamEvent) => void) {
    this.url = url;
    this.options = options;
    this.#emit = emit;
  }

  startOver(): void {
    this.hasSnapshot = false;
    this.#parts = [];
  }

  receive({ event: name, data }: EventSourceMessage): void {
    const parsed: unknown = JSON.parse(data);
    if (name === 'part') return void this.#parts.push((parsed as StreamSnapshot).items);
    if (name === 'sent') return this.#call(() => this.options.onSent?.(parsed as SentEvent));
    let event = parsed as StreamEvent;
    if (event.type === 'snapshot' && this.#parts.length > 0) {
      event = { ...event, items: [...this.#parts.splice(0), event.items].flat() };
    }
    this.hasSnapshot = true;
    this.#retryMs = FIRST_RETRY_MS;
    this.#call(() => this.#emit(event));
  }

  /** Tells of a failure. A refusal ends the subscription. */
  fail(error: unknown): void {
    const willRetry = !(error instanceof RefusedError);
    this.#call(() => {
      if (this.options.onError) this.options.onError(error, { willRetry });
      else if (!willRetry) console.error(error);
    });
    if (!willRetry) this.isSubscribed = false;
  }

  nextRetryMs(): number {
    const retryMs = this.#retryMs;
    this.#retryMs = Math.min(retryMs * 2, LONGEST_RETRY_MS);
    return retryMs;
  }

  #call(listener: () => void): void {
    try {
      if (this.isSubscribed) listener();
    } catch (error) {
      // A listener's fault is no reason to lose the connection.
      console.error(error);
    }
  }
}
