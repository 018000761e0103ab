import { vi } from 'vitest';
import { defineFeature } from '@triggery/features';

export function deferred() {
  let resolve, reject;
  const promise = new Promise((...settle) => ([resolve, reject] = settle));
  return { promise, resolve, reject };
}

/** Lets every pending microtask run. */
export const tick = () => new Promise((resolve) => setImmediate(resolve));

export const createLogger = () => ({
  debug: vi.fn(),
  info: vi.fn(),
  warn: vi.fn(),
  error: vi.fn(),
});

export const statesOf = (app) =>
  Object.fromEntries(app.describe().features.map(({ id, state }) => [id, state]));

/** A feature that writes each of its hooks to a log. */
export const logged = (log, id, dependsOn = []) =>
  defineFeature({
    id,
    dependsOn,
    setup: () => log.push(`setup ${id}`),
    ready: () => log.push(`ready ${id}`),
    dispose: () => log.push(`dispose ${id}`),
  });
