import type { InternalTriggerConfig } from '../types/trigger.ts';
import { nearestName } from './nearest-name.ts';

declare const process: { env: { NODE_ENV?: string } };

// A record, so that the compiler notices a field that is missing here.
const FIELDS: Record<keyof InternalTriggerConfig, true> = {
  id: true,
  events: true,
  handler: true,
  required: true,
  conditions: true,
  schedule: true,
  concurrency: true,
  scope: true,
  when: true,
  key: true,
  debounce: true,
  throttle: true,
  reentrant: true,
  cancelOn: true,
  cancelKey: true,
  timeout: true,
  parallel: true,
  maxQueued: true,
  flushOnLeave: true,
  staleActions: true,
};

function checkFields(given: InternalTriggerConfig | undefined): void {
  if (!given || typeof given !== 'object') return;
  const known = Object.keys(FIELDS);
  for (const field of Object.keys(given)) {
    if (known.includes(field)) continue;
    console.warn(
      `[triggery] Trigger "${given.id}": the unknown field "${field}" is ignored. Remove it, or correct it: the nearest field is "${nearestName(field, known)}".`,
    );
  }
}

/** In the form of `warningsUnlessProduction`, so that a bundler drops even the call. */
export function checkFieldsUnlessProduction(given: InternalTriggerConfig | undefined): void {
  try {
    if (process.env.NODE_ENV !== 'production') checkFields(given);
  } catch {
    checkFields(given);
  }
}
