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
