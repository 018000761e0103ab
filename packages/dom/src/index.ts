'use client';

import type { EventKey, EventMap, Trigger, TriggerSchema } from '@triggery/core';
import { useMemo } from 'react';
import type {
  DomEventOf,
  DomEventOptions,
  IntersectionOptions,
  ResizeOptions,
  Unchecked,
} from './options.ts';
import { fromDomEvent, fromIntersection, fromResize } from './source.ts';
import { useTargetEvent } from './use-target-event.ts';
import type { Ref } from './watch-ref.ts';

export type {
  UseDomEventOptions,
  UseIntersectionObserverOptions,
  UseResizeObserverOptions,
} from './options.ts';

/** An event target, a ref to one, or nothing yet. */
export type DomEventTarget = EventTarget | Ref<EventTarget> | null | undefined;

// Not `'current' in target`: a window or a form has that property if an element has that id.
function toRef(target: DomEventTarget): Ref<EventTarget> | null | undefined {
  return target && 'addEventListener' in target ? { current: target } : target;
}

/** While mounted, fires the event for each DOM event of that name on the target. */
export function useDomEvent<
  S extends TriggerSchema,
  K extends EventKey<S>,
  Name extends string = string,
>(
  trigger: Trigger<S>,
  name: K,
  target: DomEventTarget,
  domEventName: Name,
  options: DomEventOptions<EventMap<S>[K], DomEventOf<Name>> | Unchecked = {},
): void {
  const { listenerOptions, mapPayload } = options as DomEventOptions<unknown, DomEventOf<Name>>;
  const { capture, once, passive, signal } = listenerOptions ?? {};
  useTargetEvent(trigger, name, {
    ref: useMemo(() => toRef(target), [target]),
    mapPayload,
    sourceOf: (element, map) =>
      fromDomEvent(element, domEventName, { listenerOptions, mapPayload: map }),
    deps: [domEventName, capture, once, passive, signal],
  });
}

/** While mounted, fires the event for each `ResizeObserver` entry of the element. */
export function useResizeObserver<S extends TriggerSchema, K extends EventKey<S>>(
  trigger: Trigger<S>,
  name: K,
  ref: Ref<Element> | null | undefined,
  options: ResizeOptions<EventMap<S>[K]> | Unchecked = {},
): void {
  const { observerOptions, mapPayload } = options as ResizeOptions;
  useTargetEvent(trigger, name, {
    ref,
    mapPayload,
    sourceOf: (element, map) => fromResize(element, { observerOptions, mapPayload: map }),
    deps: [observerOptions?.box],
  });
}

/** While mounted, fires the event for each `IntersectionObserver` entry of the element. */
export function useIntersectionObserver<S extends TriggerSchema, K extends EventKey<S>>(
  trigger: Trigger<S>,
  name: K,
  ref: Ref<Element> | null | undefined,
  options: IntersectionOptions<EventMap<S>[K]> | Unchecked = {},
): void {
  const { root, rootMargin, threshold, mapPayload } = options as IntersectionOptions;
  useTargetEvent(trigger, name, {
    ref,
    mapPayload,
    sourceOf: (element, map) =>
      fromIntersection(element, { root, rootMargin, threshold, mapPayload: map }),
    deps: [root, rootMargin, String(threshold)],
  });
}
