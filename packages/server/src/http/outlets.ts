import type { Engine } from '../types/engine.ts';
import { withCors } from './cors.ts';
import { Refusal, type ReplyHeaders } from './reply.ts';
import { send, type HttpContext } from './send.ts';
import { sinkFor, type Sink } from './sinks.ts';

export type OutletKind = 'subscription' | 'response';

/** For how long a client may leave a part of a snapshot untaken. */
const LONGEST_STALL_MS = 60_000;

/** One open response. It drops a client that falls too far behind. */
export class Outlet {
  isOpen = true;
  readonly #engine: Engine;
  readonly #c: HttpContext;
  readonly #sink: Sink;
  readonly #onClose: () => void;
  readonly #awaitingDrain = new Set<() => void>();
  #hasStarted = false;
  /** The part of the backlog that is not held against the client. */
  #excusedBytes = 0;

  constructor(engine: Engine, c: HttpContext, onClose: () => void) {
    this.#engine = engine;
    this.#c = c;
    this.#onClose = onClose;
    this.#sink = sinkFor(c, () => this.#close());
  }

  /** Until this is called, closing only gives up its place, and the route may answer otherwise. */
  start(status: number, headers: ReplyHeaders): Response {
    this.#hasStarted = true;
    if (this.isOpen) return this.#sink.start(status, withCors(headers, this.#c.env.cors));
    return send(this.#c, shuttingDown().toReply());
  }

  /** Says whether the client is still there. */
  write(bytes: Uint8Array): boolean {
    if (!this.isOpen) return false;
    const backlog = this.#sink.backlog();
    const { maxSubscriberLagBytes } = this.#engine.limits;
    this.#excusedBytes = Math.min(this.#excusedBytes, backlog);
    if (backlog - this.#excusedBytes <= maxSubscriberLagBytes) {
      this.#sink.write(bytes);
    } else {
      this.#engine.logger.warn(
        `Dropped a client that fell more than ${maxSubscriberLagBytes} bytes behind ` +
          '(limits.maxSubscriberLagBytes).',
        { path: this.#c.req.path },
      );
      this.cut();
    }
    return this.isOpen;
  }

  /** For what may exceed the limit by itself: a large group must not drop all its subscribers. */
  writeExcused(bytes: Uint8Array): void {
    if (this.write(bytes)) this.#excusedBytes += bytes.length;
  }

  /** Resolves when the client has taken all that was written, or is gone. */
  drained(): Promise<void> {
    if (!this.isOpen) return Promise.resolve();
    return new Promise((resolve) => {
      const stall = setTimeout(() => this.cut(), LONGEST_STALL_MS).unref();
      const done = (): void => {
        clearTimeout(stall);
        this.#awaitingDrain.delete(done);
        resolve();
      };
      this.#awaitingDrain.add(done);
      this.#sink.whenDrained(done);
    });
  }

  end(): void {
    if (this.isOpen && this.#hasStarted) this.#sink.end();
    this.#close();
  }

  cut(): void {
    if (this.isOpen && this.#hasStarted) this.#sink.cut();
    this.#close();
  }

  #close(): void {
    if (!this.isOpen) return;
    this.isOpen = false;
    this.#onClose();
    for (const done of this.#awaitingDrain) done();
  }
}

export const shuttingDown = (): Refusal => new Refusal(503, 'The server is shutting down.');

/** All the open responses of a server, which share one limit. */
export class Outlets {
  readonly #engine: Engine;
  readonly #open = new Map<Outlet, OutletKind>();
  readonly #endedKinds = new Set<OutletKind>();

  constructor(engine: Engine) {
    this.#engine = engine;
  }

  open(c: HttpContext, kind: OutletKind, onClose: () => void): Outlet | Refusal {
    const { maxOpenStreams } = this.#engine.limits;
    if (this.#endedKinds.has(kind)) return shuttingDown();
    if (this.#open.size >= maxOpenStreams) {
      return new Refusal(
        503,
        `The server has its limit of ${maxOpenStreams} streams open (limits.maxOpenStreams).`,
      );
    }
    const outlet: Outlet = new Outlet(this.#engine, c, () => {
      this.#open.delete(outlet);
      onClose();
    });
    this.#open.set(outlet, kind);
    return outlet;
  }

  /** Ends those of a kind, and refuses any more. */
  endAll(kind: OutletKind): void {
    this.#endedKinds.add(kind);
    for (const [outlet, itsKind] of this.#open) if (itsKind === kind) outlet.end();
  }
}
