// Every process watches every schedule. The store lets only the first to reach a tick send its job.
import { setTimeout as sleep } from 'node:timers/promises';
import type { Services } from '../run/session.ts';
import { newOrigin } from '../run/trace.ts';
import { latestTick, parseSchedule } from '../steps/schedule.ts';
import type { Subscription } from '../types/store.ts';
import type { CronTrigger } from '../types/triggers.ts';

/** Timers do not follow the wall clock through a suspension or a correction. */
const LONGEST_SLEEP_MS = 30_000;
const RETRY_MS = 1000;

/** Resolves, after one try at making the schedule known to the store, with the function that stops it. */
export async function startTicking(
  { store, logger }: Services,
  trigger: CronTrigger,
  { key, stepName }: Subscription,
): Promise<() => Promise<void>> {
  const schedule = parseSchedule(trigger);
  const stopping = new AbortController();
  const { signal } = stopping;
  const pause = (ms: number): Promise<void> => sleep(ms, undefined, { signal }).catch(() => {});

  const startedAt = Date.now();

  function logFailure(error: unknown): undefined {
    logger.error(`The schedule of step "${stepName}" could not be stored; trying again`, { error });
  }

  /** The time after which ticks are owed. A new schedule has missed nothing. */
  async function register(): Promise<number> {
    const lastTick = await store.lastTick(key);
    if (lastTick === undefined) await store.advanceTick(key, startedAt, undefined);
    return lastTick ?? startedAt;
  }

  async function keepTicking(since: number | undefined): Promise<void> {
    while (since === undefined) {
      await pause(RETRY_MS);
      if (signal.aborted) return;
      since = await register().catch(logFailure);
    }
    let due = schedule.after(since);
    while (due !== undefined && !signal.aborted) {
      const now = Date.now();
      if (due > now) {
        await pause(Math.min(due - now, LONGEST_SLEEP_MS));
        continue;
      }
      try {
        await store.advanceTick(key, latestTick(schedule, due, now), newOrigin());
        due = schedule.after(now);
      } catch (error) {
        logFailure(error);
        await pause(RETRY_MS);
      }
    }
    if (due === undefined) {
      logger.warn(`The schedule "${trigger.expression}" of step "${stepName}" has no more ticks.`);
    }
  }

  const ticking = keepTicking(await register().catch(logFailure));
  return () => {
    stopping.abort();
    return ticking;
  };
}
