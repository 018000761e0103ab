import type { Logger } from '../types/context.ts';
import type { StreamingResponse } from '../types/inputs.ts';
import type { Outlet, Outlets } from './outlets.ts';
import { allowsBody, checkStatus, Refusal, toReplyHeaders, type ReplyHeaders } from './reply.ts';
import { send, type HttpContext } from './send.ts';

export interface StreamedResponseOptions {
  readonly c: HttpContext;
  readonly outlets: Outlets;
  readonly logger: Logger;
  /** For an atomic run: nothing is sent before `release`, and up to this many bytes are kept. */
  readonly holdBytes: number | undefined;
  /** Gets the route's answer, which may be long before the run ends. */
  readonly answer: (response: Response) => void;
}

/** The server's side of a handler's `response`. The head is sent with the first piece. */
export class StreamedResponse {
  /** Whether the head has gone, or a refusal in its place. */
  hasAnswered = false;
  readonly #options: StreamedResponseOptions;
  readonly #outlet: Outlet | Refusal;
  readonly #listeners: (() => unknown)[] = [];
  #head: { status: number; headers: ReplyHeaders } | undefined;
  #held: { pieces: Uint8Array[]; room: number; isComplete: boolean } | undefined;
  #isClosed = false;
  #isReleased = false;
  #isDiscarded = false;

  /** Its functions work detached. */
  readonly forHandler: StreamingResponse = {
    status: (code) => void (this.#unsentHead().status = checkStatus(code)),
    headers: (headers) => void Object.assign(this.#unsentHead().headers, toReplyHeaders(headers)),
    stream: { write: (chunk) => this.#write(Buffer.from(chunk)) },
    close: () => this.#end(),
    onClose: (listener) => {
      if (this.#isClosed) this.#notify(listener);
      else this.#listeners.push(listener);
    },
  };

  constructor(options: StreamedResponseOptions) {
    const { c, outlets, holdBytes } = options;
    this.#options = options;
    if (holdBytes !== undefined) this.#held = { pieces: [], room: holdBytes, isComplete: false };
    this.#outlet = outlets.open(c, 'response', () => this.#onOutletClosed());
  }

  /** The run has succeeded, and has left the answer to this. */
  release(): void {
    const held = this.#held;
    this.#held = undefined;
    this.#isReleased = true;
    if (held?.pieces.length) this.#write(Buffer.concat(held.pieces));
    if (held?.isComplete) this.#end();
    else if (this.#head || this.#isClosed) this.#start();
  }

  /** The run has failed or answered otherwise. A client that has part of it sees it break off. */
  discard(): void {
    this.#isDiscarded = true;
    if (!(this.#outlet instanceof Refusal)) this.#outlet.cut();
    this.#markClosed();
  }

  #unsentHead(): { status: number; headers: ReplyHeaders } {
    if (this.hasAnswered && !this.#isClosed) {
      this.#options.logger.warn('The head of the response has been sent. Set it before writing.');
    }
    return (this.#head ??= { status: 200, headers: {} });
  }

  /** Gives the outlet, unless there was no room for one. */
  #start(): Outlet | undefined {
    const outlet = this.#outlet;
    if (this.hasAnswered) return outlet instanceof Refusal ? undefined : outlet;
    const { c, answer } = this.#options;
    const { status, headers } = this.#unsentHead();
    this.hasAnswered = true;
    if (outlet instanceof Refusal) {
      answer(send(c, outlet.toReply()));
      this.#markClosed();
      return undefined;
    }
    answer(outlet.start(status, { 'content-type': 'text/plain; charset=utf-8', ...headers }));
    if (!allowsBody(status)) outlet.end();
    return outlet;
  }

  #write(bytes: Uint8Array): boolean {
    if (this.#isClosed || this.#held?.isComplete) return false;
    if (!this.#held) return this.#start()?.write(bytes) ?? false;
    if (this.#held.room < 0) {
      throw new RangeError(
        'An atomic step holds its response until it commits, and this one has outgrown ' +
          'limits.maxSubscriberLagBytes. Write after the handler returns, or drop "atomic".',
      );
    }
    this.#held.room -= bytes.length;
    this.#held.pieces.push(bytes);
    return true;
  }

  #end(): void {
    if (this.#held) this.#held.isComplete = true;
    else if (!this.#isDiscarded) this.#start()?.end();
  }

  #onOutletClosed(): void {
    this.#markClosed();
    // The route must not wait for a first piece that can no longer come.
    if (this.#isReleased) this.#start();
  }

  #markClosed(): void {
    this.#isClosed = true;
    for (const listener of this.#listeners.splice(0)) this.#notify(listener);
  }

  #notify(listener: () => unknown): void {
    new Promise((resolve) => resolve(listener())).catch((error: unknown) =>
      this.#options.logger.error('A listener given to response.onClose threw.', { error }),
    );
  }
}
