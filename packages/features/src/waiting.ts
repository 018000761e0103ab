import { clockOf, LONGEST_DELAY } from '@triggery/core/internal';
import type { AppState } from './state.ts';

/** Sets a timer on the runtime's clock. Returns the function that clears it. */
export function setTimer(app: AppState, ms: number, onDue: () => void): (() => void) | undefined {
  if (ms > LONGEST_DELAY) return;
  const clock = clockOf(app.runtime);
  const timer = clock.setTimeout(onDue, ms);
  return () => clock.clearTimeout(timer);
}

export function whenAborted(signal: AbortSignal): Promise<unknown> {
  return new Promise((resolve) => signal.addEventListener('abort', resolve));
}
