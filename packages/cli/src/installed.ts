import { createRequire } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';

/** Imports a package as code in the first of these folders that has it would. Fetches nothing. */
export async function importInstalled<Module>(
  specifier: string,
  ...folders: string[]
): Promise<Module | undefined> {
  for (const folder of folders) {
    const path = find(specifier, folder);
    if (path) return (await import(pathToFileURL(path).href)) as Module;
  }
  return undefined;
}

function find(specifier: string, folder: string): string | undefined {
  const require = createRequire(join(folder, 'package.json'));
  try {
    return require.resolve(specifier);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'MODULE_NOT_FOUND') return undefined;
    throw error;
  }
}
