// These are methods, so that real sockets and annotated `mapPayload` parameters fit them.

/** A Socket.IO socket, or anything else with `on` and `off`. */
export interface SocketIoLike {
  on(event: string, listener: (...args: unknown[]) => void): unknown;
  off(event: string, listener: (...args: unknown[]) => void): unknown;
}

/** Also a socket whose types allow only the names of its own event map. */
export type AnySocketIo =
  SocketIoLike | Record<'on' | 'off', (event: never, listener: never) => unknown>;

/** A `WebSocket`, or anything else with `addEventListener` and `removeEventListener`. */
export interface WebSocketLike {
  addEventListener(type: string, listener: (event: unknown) => void): void;
  removeEventListener(type: string, listener: (event: unknown) => void): void;
}

/** `MessageEvent` for `message`; `Event` for a name that a `WebSocket` does not define. */
export type WebSocketEventOf<Name extends string> = Name extends keyof WebSocketEventMap
  ? WebSocketEventMap[Name]
  : Event;

export interface SocketIoOptions<Payload = unknown> {
  /** Turns all the arguments into the payload. Without it, the payload is the first. */
  mapPayload?(...args: unknown[]): Payload;
}

export interface WebSocketOptions<Payload = unknown, Raw = Event> {
  /** Turns the event into the payload. Without it, the payload is the event, unparsed. */
  mapPayload?(event: Raw): Payload;
}

/**
 * Marks options that were declared with no payload type, which every hook takes unchecked.
 * An object literal is still checked, as it shares no property with this type.
 */
export interface Unchecked {
  readonly '~unchecked'?: true;
}

type UncheckedIfUnknown<Payload> = unknown extends Payload ? Unchecked : unknown;

export type UseSocketIoEventOptions<Payload = unknown> = SocketIoOptions<Payload> &
  UncheckedIfUnknown<Payload>;

export type UseWebSocketEventOptions<Payload = unknown, Raw = Event> = WebSocketOptions<
  Payload,
  Raw
> &
  UncheckedIfUnknown<Payload>;
