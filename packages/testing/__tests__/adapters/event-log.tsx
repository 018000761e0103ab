import { createRuntime, createTrigger } from '@triggery/core';
import { StrictMode } from 'react';
import { createApp } from '../../../react/__tests__/support/render.tsx';

/** An app under StrictMode, and the payloads that its trigger's `seen` event has had. */
export function createEventLog() {
  const runtime = createRuntime();
  const payloads: unknown[] = [];
  const trigger = createTrigger<{ events: { seen: unknown } }>(
    { id: 'log', events: ['seen'], handler: ({ event }) => payloads.push(event.payload) },
    runtime,
  );
  return { app: createApp(StrictMode, runtime), trigger, payloads };
}
