// Under `vite dev` the project's imports of core lead to a stand-in, whose `createTrigger` reports
// to the tracker. That also finds triggers which a factory makes, or which are not exported.
import { idOf, isProjectFile, sourceOf } from '../virtual-module.ts';
import { createTracker } from './tracker.ts';

export const TRACKER = 'virtual:triggery-tracker';

const TRACKER_SOURCE = `export const tracker = ${sourceOf(createTracker)}();`;

const STAND_IN_PREFIX = idOf('virtual:triggery-tracked/');
// Without the `@`, it is the package that an install from git gives.
const CORE_ENTRY = /^@?triggery\/core(?:\/builder)?$/;

export function resolveTracking(source: string, importer: string): string | null {
  if (source === TRACKER) return idOf(TRACKER);
  return isProjectFile(importer) && CORE_ENTRY.test(source) ? STAND_IN_PREFIX + source : null;
}

export function loadTracking(id: string): string | null {
  if (id === idOf(TRACKER)) return TRACKER_SOURCE;
  if (!id.startsWith(STAND_IN_PREFIX)) return null;

  const entry = JSON.stringify(id.slice(STAND_IN_PREFIX.length));
  return `
import { createTrigger as untracked } from ${entry};
import { tracker } from ${JSON.stringify(TRACKER)};
export * from ${entry};
export const createTrigger = tracker.track(untracked);
`;
}
