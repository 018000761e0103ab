import { onTestFinished, vi } from 'vitest';

/** Moves `performance.now` on until the test ends. Timers stay real. */
export function skipAhead(ms: number): void {
  const now = performance.now.bind(performance);
  const clock = vi.spyOn(performance, 'now').mockImplementation(() => now() + ms);
  onTestFinished(() => clock.mockRestore());
}

/** Housekeeping comes round twice a minute. */
export const skipToHousekeeping = () => skipAhead(60_000);
