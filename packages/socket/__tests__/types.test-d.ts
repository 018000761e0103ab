import type { Source } from '@triggery/core';
import {
  useSocketIoEvent,
  useWebSocketEvent,
  type UseSocketIoEventOptions,
  type UseWebSocketEventOptions,
} from '@triggery/socket';
import { fromSocketIo, fromWebSocket } from '@triggery/socket/source';
import type { Socket } from 'socket.io-client';
import type { WebSocket as NodeWebSocket } from 'ws';
import { expectTypeOf, test } from 'vitest';
import { trigger, type Schema } from '../../testing/__tests__/adapters/schema.ts';

declare const socket: Socket;
declare const typedSocket: Socket<{ chat(text: string): void }>;
declare const browserSocket: WebSocket;
declare const nodeSocket: NodeWebSocket;

test('real sockets fit, and mapPayload must return the payload', () => {
  useSocketIoEvent<Schema, 'typed'>(trigger, 'typed', typedSocket, 'chat');
  useSocketIoEvent(trigger, 'typed', socket, 'chat', {
    mapPayload: (from: string, text: string) => from + text,
  });
  useWebSocketEvent(trigger, 'typed', browserSocket, 'close', {
    mapPayload: (event) => event.reason,
  });
  useWebSocketEvent(trigger, 'closed', nodeSocket, 'close');
  // @ts-expect-error a number is not a string
  useSocketIoEvent(trigger, 'typed', socket, 'chat', { mapPayload: (...args) => args.length });
  useWebSocketEvent(trigger, 'typed', browserSocket, 'close', {
    // @ts-expect-error a number is not a string
    mapPayload: (event) => event.code,
  });
});

test('options declared with no payload type fit any event', () => {
  const joining: UseSocketIoEventOptions = { mapPayload: (...args) => args.join() };
  const naming: UseWebSocketEventOptions = { mapPayload: (event) => event.type };
  const counting: UseSocketIoEventOptions<number> = { mapPayload: (...args) => args.length };
  useSocketIoEvent(trigger, 'typed', socket, 'chat', joining);
  useWebSocketEvent(trigger, 'typed', browserSocket, 'message', naming);
  // @ts-expect-error a number is not a string
  useSocketIoEvent(trigger, 'typed', socket, 'chat', counting);
});

test('a source has the type of its raw value, or of what mapPayload returns', () => {
  expectTypeOf(fromWebSocket(browserSocket, 'close')).toEqualTypeOf<Source<CloseEvent>>();
  expectTypeOf(
    fromSocketIo(socket, 'chat', { mapPayload: (...args) => args.length }),
  ).toEqualTypeOf<Source<number>>();
});
