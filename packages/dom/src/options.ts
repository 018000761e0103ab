type KnownEvents = HTMLElementEventMap & DocumentEventMap & WindowEventMap;

/** `KeyboardEvent` for `keydown`; `Event` for a name that the DOM does not define. */
export type DomEventOf<Name extends string> = Name extends keyof KnownEvents
  ? KnownEvents[Name]
  : Event;

export interface Mapping<Raw, Payload> {
  /** Turns the raw value into the payload. */
  // A method, so that its parameter may be annotated with a narrower event.
  mapPayload?(raw: Raw): Payload;
}

export interface DomEventOptions<Payload = unknown, Raw = Event> extends Mapping<Raw, Payload> {
  readonly listenerOptions?: AddEventListenerOptions | undefined;
}

export interface ResizeOptions<Payload = unknown> extends Mapping<ResizeObserverEntry, Payload> {
  readonly observerOptions?: ResizeObserverOptions | undefined;
}

export interface IntersectionOptions<Payload = unknown> extends Mapping<
  IntersectionObserverEntry,
  Payload
> {
  readonly root?: Element | Document | null | undefined;
  readonly rootMargin?: string | undefined;
  readonly threshold?: number | readonly number[] | undefined;
}

/**
 * Marks options that were declared with no payload type, which every hook takes unchecked.
 * An object literal is still checked, as it shares no property with this type.
 */
export interface Unchecked {
  readonly '~unchecked'?: true;
}

type UncheckedIfUnknown<Payload> = unknown extends Payload ? Unchecked : unknown;

export type UseDomEventOptions<Payload = unknown, Raw = Event> = DomEventOptions<Payload, Raw> &
  UncheckedIfUnknown<Payload>;

export type UseResizeObserverOptions<Payload = unknown> = ResizeOptions<Payload> &
  UncheckedIfUnknown<Payload>;

export type UseIntersectionObserverOptions<Payload = unknown> = IntersectionOptions<Payload> &
  UncheckedIfUnknown<Payload>;
