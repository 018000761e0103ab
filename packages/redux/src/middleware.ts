import type { Runtime } from '@triggery/core';

// Redux 4 and 5 type `next` differently; `never` is what both accept.
type ReduxMiddleware = () => (next: (action: never) => unknown) => (action: unknown) => unknown;

function isAction(value: unknown): value is { type: string; payload?: unknown } {
  return (
    typeof value === 'object' && typeof (value as { type?: unknown } | null)?.type === 'string'
  );
}

/** After the reducer has run, fires each action's `type` with its `payload`. */
export function triggeryMiddleware(runtime: Runtime): ReduxMiddleware {
  if (typeof runtime?.fire !== 'function') {
    throw new TypeError(
      '[triggery] triggeryMiddleware needs a runtime. Give Redux triggeryMiddleware(runtime).',
    );
  }
  return () => (next) => (action) => {
    const result = next(action as never);
    // Thunks and promises pass through here too, if their middleware comes later.
    if (isAction(action)) runtime.fire<string>(action.type, action.payload);
    return result;
  };
}
