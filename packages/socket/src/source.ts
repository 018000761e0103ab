import type { Source } from '@triggery/core';
import type { Uninferred } from '@triggery/core/internal';
import type {
  AnySocketIo,
  SocketIoLike,
  SocketIoOptions,
  WebSocketEventOf,
  WebSocketLike,
  WebSocketOptions,
} from './types.ts';

/** Each Socket.IO event of that name. The socket is never opened or closed. */
export function fromSocketIo<Payload = unknown>(
  socket: AnySocketIo | null | undefined,
  name: string,
  { mapPayload }: SocketIoOptions<Payload> = {},
): Source<Payload> {
  const emitter = socket as SocketIoLike | null | undefined;
  return {
    subscribe(emit) {
      const listener = (...args: unknown[]): void =>
        emit(mapPayload ? mapPayload(...args) : (args[0] as Payload));
      emitter?.on(name, listener);
      return () => void emitter?.off(name, listener);
    },
  };
}

/** Each WebSocket event of that name. The socket is never opened or closed. */
export function fromWebSocket<Name extends string, Payload = WebSocketEventOf<Name>>(
  socket: WebSocketLike | null | undefined,
  name: Name,
  { mapPayload }: WebSocketOptions<Payload, WebSocketEventOf<Name>> = {},
): Source<Uninferred<Payload>> {
  return {
    subscribe(emit) {
      const listener = (event: unknown): void =>
        emit(mapPayload ? mapPayload(event as WebSocketEventOf<Name>) : (event as Payload));
      socket?.addEventListener(name, listener);
      return () => socket?.removeEventListener(name, listener);
    },
  };
}
