'use client';

import type { EventKey, EventMap, Trigger, TriggerSchema } from '@triggery/core';
import { useMemo } from 'react';
import type { DomEventOf, DomEventOptions, IntersectionOptions, ResizeOptions } from './options.ts';
import { fromDomEvent, fromIntersection, fromResize } from './source.ts';
import { useTargetEvent } from './use-target-event.ts';
import type { Ref } from './watch-ref.ts';

export type {
  DomEventOptions as UseDomEventOptions,
  IntersectionOptions as UseIntersectionObserverOptions,
  ResizeOptions as UseResizeObserverOptions,
};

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
  options: DomEventOptions<EventMap<S>[K], DomEventOf<Name>> = {},
): void {
  const { listenerOptions } = options;
  const { capture, once, passive, signal } = listenerOptions ?? {};
  useTargetEvent(trigger, name, {
    ref: useMemo(() => toRef(target), [target]),
    mapPayload: options.mapPayload,
    sourceOf: (element, mapPayload) =>
      fromDomEvent(element, domEventName, { listenerOptions, mapPayload }),
    deps: [domEventName, capture, once, passive, signal],
  });
}

/** While mounted, fires the event for each `ResizeObserver` entry of the element. */
export function useResizeObserver<S extends TriggerSchema, K extends EventKey<S>>(
  trigger: Trigger<S>,
  name: K,
  ref: Ref<Element> | null | undefined,
  options: ResizeOptions<EventMap<S>[K]> = {},
): void {
  useTargetEvent(trigger, name, {
    ref,
    mapPayload: options.mapPayload,
    sourceOf: (element, mapPayload) => fromResize(element, { ...options, mapPayload }),
    deps: [options.observerOptions?.box],
  });
}

/** While mounted, fires the event for each `IntersectionObserver` entry of the element. */
export function useIntersectionObserver<S extends TriggerSchema, K extends EventKey<S>>(
  trigger: Trigger<S>,
  name: K,
  ref: Ref<Element> | null | undefined,
  options: IntersectionOptions<EventMap<S>[K]> = {},
): void {
  useTargetEvent(trigger, name, {
    ref,
    mapPayload: options.mapPayload,
    sourceOf: (element, mapPayload) => fromIntersection(element, { ...options, mapPayload }),
    deps: [options.root, options.rootMargin, String(options.threshold)],
  });
}
