'use client';

import type { EventKey, EventMap, Trigger, TriggerSchema } from '@triggery/core';
import type { SourceOf } from '@triggery/core/internal';
import { useSourceEvent } from '@triggery/react';
import { useInsertionEffect, useMemo, useRef, useState } from 'react';
import { fromSocketIo, fromWebSocket } from './source.ts';
import type {
  AnySocketIo,
  SocketIoOptions,
  Unchecked,
  WebSocketEventOf,
  WebSocketLike,
  WebSocketOptions,
} from './types.ts';

export type {
  SocketIoLike,
  UseSocketIoEventOptions,
  UseWebSocketEventOptions,
  WebSocketLike,
} from './types.ts';

/** Options that never change, and map with the latest committed `mapPayload`. */
function useStableOptions(given: SocketIoOptions | Unchecked | undefined): SocketIoOptions {
  const options = given as SocketIoOptions | undefined;
  const latest = useRef(options);
  useInsertionEffect(() => {
    latest.current = options;
  });
  const [stable] = useState<SocketIoOptions>({
    mapPayload: (...args) =>
      latest.current?.mapPayload ? latest.current.mapPayload(...args) : args[0],
  });
  return stable;
}

/** While mounted, fires the event for each Socket.IO event of that name. */
export function useSocketIoEvent<S extends TriggerSchema, K extends EventKey<S>>(
  trigger: Trigger<S>,
  name: K,
  socket: AnySocketIo | null | undefined,
  socketEvent: string,
  options?: SocketIoOptions<EventMap<S>[K]> | Unchecked,
): void {
  const stable = useStableOptions(options);
  const source = useMemo(
    () => fromSocketIo(socket, socketEvent, stable),
    [socket, socketEvent, stable],
  );
  useSourceEvent(trigger, name, source as SourceOf<EventMap<S>[K]>);
}

/** While mounted, fires the event for each WebSocket event of that name. */
export function useWebSocketEvent<
  S extends TriggerSchema,
  K extends EventKey<S>,
  Name extends string = string,
>(
  trigger: Trigger<S>,
  name: K,
  ws: WebSocketLike | null | undefined,
  wsEvent: Name,
  options?: WebSocketOptions<EventMap<S>[K], WebSocketEventOf<Name>> | Unchecked,
): void {
  const stable = useStableOptions(options);
  const source = useMemo(() => fromWebSocket(ws, wsEvent, stable), [ws, wsEvent, stable]);
  useSourceEvent(trigger, name, source as SourceOf<EventMap<S>[K]>);
}
