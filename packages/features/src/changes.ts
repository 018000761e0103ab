import type { AppState } from './state.ts';

/**
 * The member of an app that takes a listener for any change. It is a shared symbol because the Solid
 * entry may be loaded as CommonJS beside an app that was made by the ES module.
 */
export const SUBSCRIBE: unique symbol = Symbol.for('triggery.features.subscribe');

/** Async, so that a logger that throws cannot cut a stop short. */
export async function report(app: AppState, what: string, error: unknown): Promise<void> {
  app.logger.error(`[triggery] ${what} failed`, error);
}

/** Runs users' code; what it throws or rejects with goes to the logger. */
export async function guard(app: AppState, what: string, task: () => unknown): Promise<void> {
  try {
    await task();
  } catch (error) {
    void report(app, what, error);
  }
}

export function subscribe(app: AppState, listener: () => unknown): () => void {
  app.listeners.add(listener);
  return () => void app.listeners.delete(listener);
}

/** Listeners are told once per burst, and never while the app's data is being changed. */
export async function announceChange(app: AppState): Promise<void> {
  if (app.changed) return;
  app.changed = true;
  await undefined;
  app.changed = false;
  for (const listener of app.listeners) void guard(app, 'A watcher', listener);
}
