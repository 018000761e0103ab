import type { IncomingMessage } from 'node:http';
import { Refusal } from './reply.ts';
import type { HttpContext } from './send.ts';

function tooLarge(maxBytes: number): Refusal {
  return new Refusal(413, `The body is larger than ${maxBytes} bytes (limits.maxBodyBytes).`);
}

function readSocket(incoming: IncomingMessage, maxBytes: number): Promise<Buffer> {
  return new Promise((resolve, reject) => {
    const chunks: Buffer[] = [];
    let size = 0;
    incoming.on('data', (chunk: Buffer) => {
      size += chunk.length;
      if (size <= maxBytes) chunks.push(chunk);
      else reject(tooLarge(maxBytes));
    });
    incoming.on('end', () => resolve(Buffer.concat(chunks)));
    incoming.on('error', () => reject(new Refusal(400, 'The body was cut short.')));
  });
}

async function readWebStream(body: ReadableStream<Uint8Array>, maxBytes: number): Promise<Buffer> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of body as unknown as AsyncIterable<Uint8Array>) {
    size += chunk.length;
    if (size > maxBytes) throw tooLarge(maxBytes);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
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
