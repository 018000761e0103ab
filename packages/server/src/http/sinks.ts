import type { ServerResponse } from 'node:http';
import { RESPONSE_ALREADY_SENT } from '@hono/node-server/utils/response';
import { allowsBody, type ReplyHeaders } from './reply.ts';
import { directResponseOf, toWebHeaders, type HttpContext } from './send.ts';

/** Where the pieces of an open response go. */
export interface Sink {
  /** Sends the head, and gives what the route returns to Hono. */
  start(status: number, headers: ReplyHeaders): Response;
  write(bytes: Uint8Array): void;
  /** Bytes written that the client has not taken. */
  backlog(): number;
  /** Calls back once the client has taken all that was written, if it ever does. */
  whenDrained(callback: () => void): void;
  end(): void;
  /** Ends it so that the client can tell that it is incomplete. */
  cut(): void;
}

function watchClient(outgoing: ServerResponse, onGone: () => void): void {
  const { socket } = outgoing.req;
  if (outgoing.destroyed || socket.destroyed) return queueMicrotask(onGone);
  outgoing.once('close', onGone);
  if (outgoing.socket) return;
  // It waits behind another response on its connection, and Node would not tell it of a close.
  socket.setMaxListeners(0).once('close', onGone);
  outgoing.once('socket', () => socket.off('close', onGone));
}

function socketSink(outgoing: ServerResponse, onGone: () => void): Sink {
  watchClient(outgoing, onGone);
  return {
    start(status, headers) {
      outgoing.writeHead(status, headers).flushHeaders();
      return RESPONSE_ALREADY_SENT;
    },
    write: (bytes) => void outgoing.write(bytes),
    backlog: () => outgoing.writableLength,
    whenDrained: (callback) => void outgoing.write('', () => callback()),
    // As for a large reply, it must not look idle while some of it is unsent.
    end: () => void outgoing.write('', () => outgoing.end()),
    cut: () => void outgoing.destroy(),
  };
}

function webSink(request: Request, onGone: () => void): Sink {
  let controller: ReadableStreamDefaultController<Uint8Array>;
  const waiting: (() => void)[] = [];
  const pull = () => waiting.splice(0).forEach((callback) => callback());
  const body = new ReadableStream<Uint8Array>(
    { start: (given) => void (controller = given), pull, cancel: onGone },
    new ByteLengthQueuingStrategy({ highWaterMark: 0 }),
  );
  function abandon(): void {
    controller.error(request.signal.reason);
    onGone();
  }
  if (request.signal.aborted) queueMicrotask(abandon);
  else request.signal.addEventListener('abort', abandon, { once: true });
  return {
    start: (status, headers) =>
      new Response(allowsBody(status) ? body : null, { status, headers: toWebHeaders(headers) }),
    write: (bytes) => controller.enqueue(bytes),
    backlog: () => -(controller.desiredSize ?? 0),
    whenDrained(callback) {
      if (controller.desiredSize === 0) callback();
      else waiting.push(callback);
    },
    end: () => controller.close(),
    cut: () => controller.error(new Error('The server broke off this response.')),
  };
}

/** `onGone` is called, never synchronously, once the client has left. */
export function sinkFor(c: HttpContext, onGone: () => void): Sink {
  const outgoing = directResponseOf(c);
  return outgoing ? socketSink(outgoing, onGone) : webSink(c.req.raw, onGone);
}
