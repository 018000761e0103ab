import { Cron } from 'croner';
import type { CronTrigger } from '../types/triggers.ts';

export interface Schedule {
  /** The first tick after `time`, unless the schedule has ended. */
  after(time: number): number | undefined;
}

/** Throws if the expression or the time zone is invalid. */
export function parseSchedule({ expression, timezone = 'UTC' }: CronTrigger): Schedule {
  // Croner would take a date for a schedule of one tick.
  if (expression.includes(':')) throw new Error('it must have 5, 6 or 7 fields');
  const { timeZone } = new Intl.DateTimeFormat('en', { timeZone: timezone }).resolvedOptions();
  const cron = new Cron(expression.trim(), { timezone: timeZone, sloppyRanges: true });
  return { after: (time) => cron.nextRun(new Date(time))?.getTime() };
}

/** The last tick up to `now`, given one that is due. Bisects, as years of ticks may be missed. */
export function latestTick(schedule: Schedule, due: number, now: number): number {
  let latest = due;
  let noneAfter = now;
  while (noneAfter - latest >= 1000) {
    const middle = Math.floor((latest + noneAfter) / 2);
    const tick = schedule.after(middle);
    if (tick !== undefined && tick > middle && tick <= now) latest = tick;
    else noneAfter = middle;
  }
  return latest;
}
