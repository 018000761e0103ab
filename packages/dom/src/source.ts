import type { Source } from '@triggery/core';
import type { Uninferred } from '@triggery/core/internal';
import type {
  DomEventOf,
  DomEventOptions,
  IntersectionOptions,
  Mapping,
  ResizeOptions,
} from './options.ts';

/** `attach` returns the function that detaches, or nothing if it could not attach. */
function createSource<Target, Raw, Payload>(
  target: Target | null | undefined,
  { mapPayload }: Mapping<Raw, Payload>,
  attach: (target: Target, deliver: (raw: Raw) => void) => (() => void) | undefined,
): Source<Payload> {
  return {
    subscribe(emit) {
      const deliver = (raw: Raw): void =>
        emit(mapPayload ? mapPayload(raw) : (raw as unknown as Payload));
      const detach = target ? attach(target, deliver) : undefined;
      return () => detach?.();
    },
  };
}

/** Each event of that name on the target. */
export function fromDomEvent<Name extends string, Payload = DomEventOf<Name>>(
  target: EventTarget | null | undefined,
  name: Name,
  options: DomEventOptions<Payload, DomEventOf<Name>> = {},
): Source<Uninferred<Payload>> {
  const { listenerOptions } = options;
  return createSource(target, options as Mapping<Event, Payload>, (present, deliver) => {
    present.addEventListener(name, deliver, listenerOptions);
    return () => present.removeEventListener(name, deliver, listenerOptions);
  });
}

/** Each entry of a `ResizeObserver`, starting with the element's present size. */
export function fromResize<Payload = ResizeObserverEntry>(
  element: Element | null | undefined,
  options: ResizeOptions<Payload> = {},
): Source<Uninferred<Payload>> {
  return createSource(
    element,
    options,
    (present, deliver: (entry: ResizeObserverEntry) => void) => {
      if (typeof ResizeObserver === 'undefined') return undefined;
      const observer = new ResizeObserver((entries) => entries.forEach(deliver));
      observer.observe(present, options.observerOptions);
      return () => observer.disconnect();
    },
  );
}

/** Each entry of an `IntersectionObserver`, starting with the element's present state. */
export function fromIntersection<Payload = IntersectionObserverEntry>(
  element: Element | null | undefined,
  options: IntersectionOptions<Payload> = {},
): Source<Uninferred<Payload>> {
  const { root, rootMargin, threshold } = options;
  const init = { root, rootMargin, threshold } as IntersectionObserverInit;
  return createSource(
    element,
    options,
    (present, deliver: (entry: IntersectionObserverEntry) => void) => {
      if (typeof IntersectionObserver === 'undefined') return undefined;
      const observer = new IntersectionObserver((entries) => entries.forEach(deliver), init);
      observer.observe(present);
      return () => observer.disconnect();
    },
  );
}
