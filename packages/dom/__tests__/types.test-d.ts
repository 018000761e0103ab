import type { Source } from '@triggery/core';
import { useSourceEvent } from '@triggery/react';
import {
  useDomEvent,
  useIntersectionObserver,
  useResizeObserver,
  type UseDomEventOptions,
  type UseIntersectionObserverOptions,
  type UseResizeObserverOptions,
} from '@triggery/dom';
import { fromDomEvent, fromIntersection, fromResize } from '@triggery/dom/source';
import { createRef } from 'react';
import { expectTypeOf, test } from 'vitest';
import { trigger, type Schema } from '../../testing/__tests__/adapters/schema.ts';

const ref = createRef<HTMLDivElement>();

test('mapPayload takes the event of that name and must return the payload', () => {
  useDomEvent(trigger, 'typed', ref, 'keydown', { mapPayload: (event) => event.key });
  useDomEvent(trigger, 'typed', window, 'custom', {
    mapPayload: (event: CustomEvent<string>) => event.detail,
  });
  useDomEvent<Schema, 'closed'>(trigger, 'closed', document, 'click');
  useIntersectionObserver(trigger, 'switched', ref, {
    mapPayload: (entry) => (entry.isIntersecting ? 'on' : 'off'),
  });
  // @ts-expect-error a number is not a string
  useDomEvent(trigger, 'typed', ref, 'click', { mapPayload: (event) => event.clientX });
  // @ts-expect-error a number is not a string
  useResizeObserver(trigger, 'typed', ref, { mapPayload: (entry) => entry.contentRect.width });
  // @ts-expect-error a boolean is not a string
  useIntersectionObserver(trigger, 'typed', ref, { mapPayload: (entry) => entry.isIntersecting });
});

test('options declared with no payload type fit any event', () => {
  const listening: UseDomEventOptions = { mapPayload: (event) => event.type };
  const resizing: UseResizeObserverOptions = { observerOptions: { box: 'border-box' } };
  const crossing: UseIntersectionObserverOptions = { threshold: [0, 1] };
  const counting: UseDomEventOptions<number> = { mapPayload: (event) => event.timeStamp };
  useDomEvent(trigger, 'typed', ref, 'keydown', listening);
  useResizeObserver(trigger, 'typed', ref, resizing);
  useIntersectionObserver(trigger, 'typed', ref, crossing);
  // @ts-expect-error a number is not a string
  useDomEvent(trigger, 'typed', ref, 'keydown', counting);
});

test('a source has the type of its raw value, or of what mapPayload returns', () => {
  expectTypeOf(fromDomEvent(window, 'keydown')).toEqualTypeOf<Source<KeyboardEvent>>();
  expectTypeOf(
    fromResize(ref.current, { mapPayload: (entry) => entry.contentRect.width }),
  ).toEqualTypeOf<Source<number>>();
  useSourceEvent(
    trigger,
    'switched',
    fromIntersection(ref.current, { mapPayload: (entry) => (entry.isIntersecting ? 'on' : 'off') }),
  );
  // @ts-expect-error an entry is not a string
  useSourceEvent(trigger, 'typed', fromResize(ref.current));
});
