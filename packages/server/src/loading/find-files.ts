import { statSync } from 'node:fs';
import { glob } from 'tinyglobby';

export interface DefinitionFiles {
  readonly steps: string[];
  readonly streams: string[];
}

/** Absolute paths, sorted, so that every machine loads the files in the same order. */
export async function findFiles(directory: string): Promise<DefinitionFiles> {
  if (!statSync(directory, { throwIfNoEntry: false })?.isDirectory()) {
    throw new Error(
      `There is no folder "${directory}". Create it with a *.step.ts file inside, or name the folder that holds your steps.`,
    );
  }
  const find = async (pattern: string) =>
    (await glob(pattern, { cwd: directory, absolute: true, ignore: '**/node_modules/**' })).sort();
  return { steps: await find('**/*.step.{ts,js}'), streams: await find('**/*.stream.{ts,js}') };
}
