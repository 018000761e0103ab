import { parsingOverhead } from '../parsed-size.ts';
import { Refusal } from './reply.ts';

const SMALL_BODY_BYTES = 16 * 1024;
/** The rest of the room is for small bodies, so that large or stalled uploads cannot shut them out. */
const SHARE_OF_LARGE_BODIES = 7 / 8;

/** The bytes of the bodies in hand, counted as they arrive: a declared length may never be sent. */
export interface BodyRoom {
  readonly mostBytes: number;
  bytes: number;
}

/** One request's share of the room. */
export class Claim {
  bytes = 0;
  readonly #room: BodyRoom;

  constructor(room: BodyRoom) {
    this.#room = room;
  }

  /** Throws a refusal, and gives up the share, if there is no room for that much more. */
  add(bytes: number): void {
    const room = this.#room;
    const share = this.bytes + bytes > SMALL_BODY_BYTES ? SHARE_OF_LARGE_BODIES : 1;
    // A request that is alone always fits, or no retry would help it.
    if (room.bytes + bytes > share * room.mostBytes && room.bytes > this.bytes) {
      this.release();
      throw new Refusal(
        503,
        `The server holds its limit of ${room.mostBytes} bytes of requests (limits.maxBytesInHand). Try again.`,
      );
    }
    this.bytes += bytes;
    room.bytes += bytes;
  }

  /** The same, for what parsing this text will take. */
  addParsed(json: string): void {
    // Were it to need all of the room, a busy server would never take it.
    this.add(Math.min(parsingOverhead(json), this.#room.mostBytes / 2));
  }

  release(): void {
    this.#room.bytes -= this.bytes;
    this.bytes = 0;
  }
}
