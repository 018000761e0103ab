// Tells the operator of runs that take long, and of those that hold up a shutdown.
import type { Logger } from '../types/context.ts';
import type { Runner } from './runner.ts';

const LOOK_MS = 1000;
const LONG_RUN_MS = 30_000;
const SHUTDOWN_REMINDER_MS = 5000;
/** Timers take no longer delay. */
const LONGEST_TIMER_MS = 2 ** 31 - 1;

/** Warns of each run after 30 seconds, and again whenever its age has doubled. Gives what stops it. */
export function watchLongRuns(runner: Runner): () => void {
  const warnAtAge = new WeakMap<object, number>();
  const timer = setInterval(() => {
    for (const run of runner.inHand()) {
      const age = performance.now() - run.since;
      if (age < (warnAtAge.get(run) ?? LONG_RUN_MS)) continue;
      warnAtAge.set(run, 2 * age);
      const message = `The run has taken ${Math.round(age / 1000)} s so far. If it hangs, set infrastructure.handler.timeout.`;
      run.createLogger().warn(message, { trigger: run.event.trigger });
    }
  }, LOOK_MS).unref();
  return () => clearInterval(timer);
}

function describeRuns(runner: Runner): string {
  const counts = new Map<string, number>();
  for (const { request } of runner.inHand()) {
    const { name } = request.step.config;
    counts.set(name, (counts.get(name) ?? 0) + 1);
  }
  return [...counts]
    .map(([name, count]) => `${count} ${count === 1 ? 'run' : 'runs'} of "${name}"`)
    .join(', ');
}

/** Gives what stops it. */
export function overseeShutdown(
  runner: Runner,
  logger: Logger,
  timeoutSeconds = Infinity,
): () => void {
  const advice = timeoutSeconds === Infinity ? ' --shutdown-timeout would limit the wait.' : '';
  const reminder = setTimeout(() => remind(), LOOK_MS);
  let repeated: NodeJS.Timeout | undefined;

  function remind(): void {
    const runs = describeRuns(runner);
    if (runs) logger.warn(`The shutdown is waiting for ${runs}.${advice}`);
    repeated ??= setInterval(remind, SHUTDOWN_REMINDER_MS);
  }

  function giveUp(): void {
    const runs = describeRuns(runner);
    if (runs) logger.warn(`The shutdown has waited ${timeoutSeconds} s, and aborts ${runs}.`);
    runner.abortAll();
  }

  const deadline = setTimeout(giveUp, Math.min(timeoutSeconds * 1000, LONGEST_TIMER_MS));
  return () => [reminder, repeated, deadline].forEach(clearTimeout);
}
