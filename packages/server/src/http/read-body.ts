import type { IncomingMessage } from 'node:http';
import { Refusal } from './reply.ts';
import type { HttpContext } from './send.ts';

function tooLarge(maxBytes: number): Refusal {
  return new Refusal(413, `The body is larger than ${maxBytes} bytes (limits.maxBodyBytes).`);
}

/** One growing buffer: a list of chunks would take a hundred times the room if each were a byte. */
class Body {
  readonly #maxBytes: number;
  #bytes: Buffer = Buffer.alloc(0);
  #size = 0;

  constructor(maxBytes: number) {
    this.#maxBytes = maxBytes;
  }

  /** Says whether it fits. */
  add(chunk: Uint8Array): boolean {
    const size = this.#size + chunk.length;
    if (size > this.#maxBytes) return false;
    if (size > this.#bytes.length) {
      const larger = Buffer.allocUnsafe(Math.min(Math.max(size, 2 * this.#size), this.#maxBytes));
      this.#bytes.copy(larger, 0, 0, this.#size);
      this.#bytes = larger;
    }
    this.#bytes.set(chunk, this.#size);
    this.#size = size;
    return true;
  }

  bytes(): Buffer {
    return this.#bytes.subarray(0, this.#size);
  }
}

function readSocket(incoming: IncomingMessage, maxBytes: number): Promise<Buffer> {
  return new Promise((resolve, reject) => {
    let body: Body | undefined = new Body(maxBytes);
    incoming.on('data', (chunk: Buffer) => {
      if (!body || body.add(chunk)) return;
      body = undefined;
      reject(tooLarge(maxBytes));
    });
    incoming.on('end', () => body && resolve(body.bytes()));
    incoming.on('error', () => reject(new Refusal(400, 'The body was cut short.')));
  });
}

async function readWebStream(
  stream: ReadableStream<Uint8Array>,
  maxBytes: number,
): Promise<Buffer> {
  const body = new Body(maxBytes);
  for await (const chunk of stream as unknown as AsyncIterable<Uint8Array>) {
    if (!body.add(chunk)) throw tooLarge(maxBytes);
  }
  return body.bytes();
}

/** Gives no promise when there is no body. It never holds more than `maxBytes`. */
export function readBody(
  c: HttpContext,
  headers: Record<string, string>,
  maxBytes: number,
): Promise<Buffer> | undefined {
  const declaredBytes = Number(headers['content-length']);
  if (declaredBytes > maxBytes) throw tooLarge(maxBytes);
  const { incoming } = c.env;
  if (!incoming) return c.req.raw.body ? readWebStream(c.req.raw.body, maxBytes) : undefined;
  const hasBody = declaredBytes > 0 || headers['transfer-encoding'] !== undefined;
  return hasBody ? readSocket(incoming, maxBytes) : undefined;
}
