import { parsingOverhead } from '../parsed-size.ts';
import { Refusal } from './reply.ts';

const SMALL_BODY_BYTES = 16 * 1024;
/** The rest of the room is for small bodies, so that large or stalled uploads cannot shut them out. */
const SHARE_OF_LARGE_BODIES = 7 / 8;

/** One request's share of the room. */
export interface Claim {
  /** Throws a refusal, and gives up the share, if there is no room for that much more. */
  add(bytes: number): void;
  /** The same, for what parsing this text will take. */
  addParsed(json: string): void;
  bytes(): number;
  release(): void;
}

/** Counts the bytes of the bodies in hand, as they arrive: a declared length may never be sent. */
export class BodyRoom {
  readonly #mostBytes: number;
  #bytes = 0;

  constructor(mostBytes: number) {
    this.#mostBytes = mostBytes;
  }

  claim(): Claim {
    let own = 0;
    const release = (): void => {
      this.#bytes -= own;
      own = 0;
    };
    const add = (bytes: number): void => {
      const share = own + bytes > SMALL_BODY_BYTES ? SHARE_OF_LARGE_BODIES : 1;
      // A request that is alone always fits, or no retry would help it.
      if (this.#bytes + bytes > share * this.#mostBytes && this.#bytes > own) {
        release();
        throw new Refusal(
          503,
          `The server holds its limit of ${this.#mostBytes} bytes of requests (limits.maxBytesInHand). Try again.`,
        );
      }
      own += bytes;
      this.#bytes += bytes;
    };
    // Were it to need all of the room, a busy server would never take it.
    const addParsed = (json: string) => add(Math.min(parsingOverhead(json), this.#mostBytes / 2));
    return { add, addParsed, bytes: () => own, release };
  }
}
