import type { App } from '../cells/app.ts';
import type { Fire } from '../cells/workloads.ts';

export interface Shape {
  events: number;
  triggersPerEvent: number;
}

/** The scenarios of the comparison, written in one library. */
export interface Library {
  /** Each trigger delivers, at once, a payload that is at least `app.minimum()`. */
  sync(app: App, shape: Shape): Fire[];
  /** One such trigger, which runs in a microtask after the fires. */
  scheduled(app: App): Fire;
  /** Requests each payload and delivers the answer, unless a newer fire came first. */
  takeLatest(app: App): Fire;
  /** Requests each payload and delivers the answer, one at a time and in order. */
  queue(app: App): Fire;
}

export const oneTrigger: Shape = { events: 1, triggersPerEvent: 1 };

export function times<T>(count: number, create: (index: number) => T): T[] {
  return Array.from({ length: count }, (_, index) => create(index));
}
