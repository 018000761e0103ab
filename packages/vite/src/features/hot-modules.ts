// Under `vite dev` each feature is imported through a module that accepts its updates, and the
// project's `createApp` is a stand-in that tells the tracker which apps to give them to.
import { idOf, isProjectFile, sourceOf } from '../virtual-module.ts';
import { createAppTracker } from './app-tracker.ts';

const TRACKER = 'virtual:triggery-app-tracker';
const BOUNDARY_PREFIX = 'virtual:triggery-feature/';
const STAND_IN_PREFIX = idOf('virtual:triggery-tracked-app/');
const FEATURES_ENTRY = /^@?triggery\/features$/;
const IMPORT_TRACKER = `import { tracker } from ${JSON.stringify(TRACKER)};`;

/** Encoded, so that neither a URL nor another plugin reads anything into the path. */
export function boundaryOf(index: string): string {
  return BOUNDARY_PREFIX + Buffer.from(index).toString('base64url');
}

export function resolveHotFeatures(source: string, importer: string): string | null {
  if (source === TRACKER || source.startsWith(BOUNDARY_PREFIX)) return idOf(source);
  return isProjectFile(importer) && FEATURES_ENTRY.test(source) ? STAND_IN_PREFIX + source : null;
}

function boundary(index: string): string {
  return `
import feature from ${JSON.stringify(index)};
${IMPORT_TRACKER}
export default feature;
import.meta.hot.accept();
if (!tracker.offer(${JSON.stringify(index)}, feature)) location.reload();
`;
}

function standIn(entry: string): string {
  return `
import { createApp as untracked } from ${JSON.stringify(entry)};
${IMPORT_TRACKER}
export * from ${JSON.stringify(entry)};
export const createApp = tracker.track(untracked);
`;
}

export function loadHotFeatures(id: string): string | null {
  if (id === idOf(TRACKER)) return `export const tracker = ${sourceOf(createAppTracker)}();`;
  if (id.startsWith(STAND_IN_PREFIX)) return standIn(id.slice(STAND_IN_PREFIX.length));
  if (!id.startsWith(idOf(BOUNDARY_PREFIX))) return null;
  return boundary(Buffer.from(id.slice(idOf(BOUNDARY_PREFIX).length), 'base64url').toString());
}
