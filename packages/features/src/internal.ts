// The seam for Triggery's own packages. It is not for users: it may change in any release.
import { SUBSCRIBE } from './changes.ts';
import type { App } from './types/app.ts';

type Subscribable = App & { [SUBSCRIBE](listener: () => unknown): () => void };

/**
 * Calls back, in a microtask, after a service, command, item or feature's state may have changed.
 * Returns the function that unsubscribes.
 */
export function subscribeToApp(app: App, listener: () => unknown): () => void {
  return (app as Subscribable)[SUBSCRIBE](() => listener());
}
