import type { Source } from '@triggery/core';
import type {
  SocketIoLike,
  SocketIoOptions,
  WebSocketEventOf,
  WebSocketLike,
  WebSocketOptions,
} from './types.ts';

/** Each Socket.IO event of that name. The socket is never opened or closed. */
export function fromSocketIo<Payload = unknown>(
  socket: SocketIoLike | null | undefined,
  name: string,
  { mapPayload }: SocketIoOptions<Payload> = {},
): Source<Payload> {
  return {
    subscribe(emit) {
      const listener = (...args: unknown[]): void =>
        emit(mapPayload ? mapPayload(...args) : (args[0] as Payload));
      socket?.on(name, listener);
      return () => void socket?.off(name, listener);
    },
  };
}

/** Each WebSocket event of that name. The socket is never opened or closed. */
export function fromWebSocket<Name extends string, Payload = WebSocketEventOf<Name>>(
  socket: WebSocketLike | null | undefined,
  name: Name,
  { mapPayload }: WebSocketOptions<Payload, WebSocketEventOf<Name>> = {},
): Source<NoInfer<Payload>> {
  return {
    subscribe(emit) {
      const listener = (event: unknown): void =>
        emit(mapPayload ? mapPayload(event as WebSocketEventOf<Name>) : (event as Payload));
      socket?.addEventListener(name, listener);
      return () => socket?.removeEventListener(name, listener);
    },
  };
}
