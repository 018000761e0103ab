import type { Engine } from '../types/engine.ts';
import { Claim, type BodyRoom } from './body-room.ts';
import type { Endpoint } from './endpoints.ts';
import { Exchange } from './exchange.ts';
import { Outlets, shuttingDown } from './outlets.ts';
import { parseBody } from './parse-body.ts';
import { readBody } from './read-body.ts';
import { requestOf } from './request.ts';
import type { HttpContext } from './send.ts';

/** Takes requests to their steps, and knows what is in hand when the server closes. */
export class Traffic {
  isClosing = false;
  readonly outlets: Outlets;
  readonly #engine: Engine;
  readonly #room: BodyRoom;
  #inHand = 0;
  #onIdle: (() => void) | undefined;

  constructor(engine: Engine) {
    this.#engine = engine;
    this.#room = { mostBytes: engine.limits.maxBytesInHand, bytes: 0 };
    this.outlets = new Outlets(engine);
  }

  serve(endpoint: Endpoint, c: HttpContext): Promise<Response> {
    const claim = new Claim(this.#room);
    return new Promise((answer, fail) => {
      this.#run(endpoint, c, claim, answer).then(
        () => claim.release(),
        (error: unknown) => {
          claim.release();
          fail(error);
        },
      );
    });
  }

  async #run(
    endpoint: Endpoint,
    c: HttpContext,
    claim: Claim,
    answer: (sent: Response) => void,
  ): Promise<void> {
    const { maxBodyBytes, maxDepth } = this.#engine.limits;
    const request = requestOf(c);
    const reading = readBody(c, request.headers, maxBodyBytes, claim);
    const bytes = reading && (await reading);
    if (bytes) request.body = await parseBody(bytes, request.headers, maxDepth, claim);
    // Counted only from here, so that a stalled upload cannot hold up a shutdown.
    if (this.isClosing) throw shuttingDown();
    this.#inHand++;
    try {
      await new Exchange(this.#engine, this.outlets, endpoint, c, answer).run(
        request,
        bytes?.length ?? 0,
        claim.bytes,
      );
    } finally {
      if (--this.#inHand === 0) this.#onIdle?.();
    }
  }

  /** Waits for the runs in hand. One that streams until its client leaves is ended after `graceMs`. */
  async close(graceMs: number): Promise<void> {
    this.isClosing = true;
    this.outlets.endAll('subscription');
    const deadline = setTimeout(() => this.outlets.endAll('response'), graceMs);
    if (this.#inHand > 0) await new Promise<void>((resolve) => (this.#onIdle = resolve));
    clearTimeout(deadline);
    this.outlets.endAll('response');
  }
}
