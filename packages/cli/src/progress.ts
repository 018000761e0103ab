import type { Progress } from './analysis/model.ts';

const QUIET_MS = 400;
const REDRAW_MS = 80;
const CLEAR_LINE = '\r\x1b[K';

/** Shows a scan's progress on a terminal, once it has gone on long enough to be noticed. */
export function withProgress<Result>(scan: (onProgress?: Progress) => Result): Result {
  const { stderr, env } = process;
  if (!stderr.isTTY || env.TERM === 'dumb') return scan();
  let nextDraw = performance.now() + QUIET_MS;
  let isShown = false;
  try {
    return scan((phase, done, total) => {
      if (performance.now() < nextDraw) return;
      nextDraw = performance.now() + REDRAW_MS;
      isShown = true;
      stderr.write(`${CLEAR_LINE}${phase} ${done} of ${total} files…`);
    });
  } finally {
    if (isShown) stderr.write(CLEAR_LINE);
  }
}
