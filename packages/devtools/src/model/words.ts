import type { Runtime } from '@triggery/core';
import { formatExplanation } from '@triggery/core/inspect';
import type { Run } from '../recording/run.ts';
import { clip } from '../recording/value-text.ts';

/** Never in minutes, which would give neighbouring ticks of the axis the same label. */
export function formatDuration(ms: number): string {
  return ms >= 1000 ? `${+(ms / 1000).toFixed(2)} s` : `${+ms.toFixed(ms < 10 ? 1 : 0)} ms`;
}

export function countOf(count: number, noun: string): string {
  return `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;
}

/** A run's scope instance and key, if it has any. */
export function laneNote({ instance, key }: Run): string {
  return [instance, key].filter((part) => part !== undefined).join(' · ');
}

/** What the engine says of an event that no trigger takes, with the nearest name. */
export function describeSilence(runtime: Runtime, eventName: string): string {
  return formatExplanation(runtime, eventName).replace('[triggery] ', '');
}

/** A time on the axis of the timeline. */
export function formatMoment(ms: number): string {
  return `${(ms / 1000).toFixed(2)} s`;
}

/** A function's source, on one line. */
export function sourceOf(fn: unknown): string {
  return clip(
    String(fn)
      .replace(/\/\/ .*$/gm, '')
      .replace(/\s+/g, ' '),
    600,
  );
}
