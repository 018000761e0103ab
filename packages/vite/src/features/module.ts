import type { FileSet } from '../file-set.ts';
import { sourceOf, type VirtualModule } from '../virtual-module.ts';
import { FEATURES, type Apps } from './apps.ts';
import {
  createFeatureFiles,
  isManifest,
  listFolders,
  readFolder,
  type FeatureFolder,
} from './folders.ts';
import { boundaryOf } from './hot-modules.ts';
import { createRetrying } from './retry.ts';

const quote = JSON.stringify;

const CHECKED = `
function checked(feature, folder) {
  if (feature?.kind === 'feature') return feature;
  throw new Error(
    '[triggery] The index of src/features/' + folder + ' must export defineFeature({ … }) as its ' +
      'default. Start the name of the folder with "_" to skip it.',
  );
}`;

const RETRYING = `
const retrying = ${sourceOf(createRetrying)}((url) => import(/* @vite-ignore */ url));`;

function generate(folders: FeatureFolder[], isHot: boolean): string {
  const imports: string[] = [];
  const features: string[] = [];
  const lazy: string[] = [];
  const config: string[] = [];

  folders.forEach((folder, position) => {
    const specifier = quote(isHot ? boundaryOf(folder.index) : folder.index);
    const name = quote(folder.name);
    const variable = `feature${position}`;
    if (folder.lazy) {
      const on = quote(folder.lazy.on ?? []);
      lazy.push(`[${name}]: { load: retrying(() => import(${specifier})), on: ${on} }`);
    } else {
      imports.push(`import ${variable} from ${specifier};`);
      features.push(`checked(${variable}, ${name})`);
    }
    if (!folder.config) return;
    // Parsed, because in an object literal a "__proto__" key would set the prototype.
    const defaults = `JSON.parse(${quote(quote(folder.config))})`;
    config.push(`[${folder.lazy ? name : `${variable}.id`}]: ${defaults}`);
  });

  return [
    ...imports,
    CHECKED,
    lazy.length ? RETRYING : '',
    `export const features = [${features.join(', ')}];`,
    `export const lazy = { ${lazy.join(', ')} };`,
    `export const config = { ${config.join(', ')} };`,
    '',
  ].join('\n');
}

/** A folder that an app leaves out is not read, so it may be broken. */
function readFolders(
  files: FileSet,
  specifier: string,
  chosen?: readonly string[],
): FeatureFolder[] {
  const folders = listFolders(files);
  return [...new Set(chosen ?? folders.keys())].map((name) => {
    const inside = folders.get(name);
    if (inside) return readFolder(name, inside);
    throw new Error(
      `[triggery] "${specifier}" lists "${name}", but src/features/${name} has no index.ts. ` +
        `Add one, or correct the plugin's "apps" option.`,
    );
  });
}

/** The module of all folders, and one for each app. */
export function createFeaturesModules(root: string, apps: Apps): VirtualModule[] {
  const files = createFeatureFiles(root);
  const moduleOf = (specifier: string, chosen?: readonly string[]): VirtualModule => ({
    specifier,
    // The root is watched already. Adding a folder that is missing loses events in its parent.
    folders: () => [],
    lists: files.has,
    reads: (file) => isManifest(file) && files.has(file),
    reloadsPage: true,
    generate: (isHot) => generate(readFolders(files, specifier, chosen), isHot),
  });
  return [
    moduleOf(FEATURES),
    ...Object.entries(apps).map(([app, chosen]) => moduleOf(`${FEATURES}/${app}`, chosen)),
  ];
}
