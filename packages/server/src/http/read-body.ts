import type { IncomingMessage } from 'node:http';
import type { Claim } from './body-room.ts';
import { Refusal } from './reply.ts';
import type { HttpContext } from './send.ts';

function tooLarge(maxBytes: number): Refusal {
  return new Refusal(413, `The body is larger than ${maxBytes} bytes (limits.maxBodyBytes).`);
}

/** One growing buffer: a list of chunks would take a hundred times the room if each were a byte. */
class Body {
  readonly #maxBytes: number;
  readonly #claim: Claim;
  #bytes: Buffer = Buffer.alloc(0);
  #size = 0;

  constructor(maxBytes: number, claim: Claim) {
    this.#claim = claim;
    this.#maxBytes = maxBytes;
  }

  /** Throws a refusal if it does not fit. */
  add(chunk: Uint8Array): void {
    const size = this.#size + chunk.length;
    if (size > this.#maxBytes) throw tooLarge(this.#maxBytes);
    this.#claim.add(chunk.length);
    if (size > this.#bytes.length) {
      const larger = Buffer.allocUnsafe(Math.min(Math.max(size, 2 * this.#size), this.#maxBytes));
      this.#bytes.copy(larger, 0, 0, this.#size);
      this.#bytes = larger;
    }
    this.#bytes.set(chunk, this.#size);
    this.#size = size;
  }

  bytes(): Buffer {
    return this.#bytes.subarray(0, this.#size);
  }
}

function readSocket(incoming: IncomingMessage, body: Body | undefined): Promise<Buffer> {
  return new Promise((resolve, reject) => {
    incoming.on('data', (chunk: Buffer) => {
      try {
        body?.add(chunk);
      } catch (refusal) {
        body = undefined;
        reject(refusal);
      }
    });
    incoming.on('end', () => body && resolve(body.bytes()));
    incoming.on('error', () => reject(new Refusal(400, 'The body was cut short.')));
  });
}

async function readWebStream(stream: ReadableStream<Uint8Array>, body: Body): Promise<Buffer> {
  for await (const chunk of stream as unknown as AsyncIterable<Uint8Array>) body.add(chunk);
  return body.bytes();
}

/** Gives no promise when there is no body. It never holds more than `maxBytes`. */
export function readBody(
  c: HttpContext,
  headers: Record<string, string>,
  maxBytes: number,
  claim: Claim,
): Promise<Buffer> | undefined {
  const declaredBytes = Number(headers['content-length']);
  if (declaredBytes > maxBytes) throw tooLarge(maxBytes);
  const { incoming } = c.env;
  if (!incoming)
    return c.req.raw.body ? readWebStream(c.req.raw.body, new Body(maxBytes, claim)) : undefined;
  const hasBody = declaredBytes > 0 || headers['transfer-encoding'] !== undefined;
  return hasBody ? readSocket(incoming, new Body(maxBytes, claim)) : undefined;
}
