import { statSync } from 'node:fs';
import { glob } from 'tinyglobby';

const STEP_FILE = /\.step\.[tj]s$/;
const STREAM_FILE = /\.stream\.[tj]s$/;
const PYTHON_FILE = /\.py$/i;

export interface DefinitionFiles {
  readonly steps: string[];
  readonly streams: string[];
  /** Named almost as those are, such as `a.step.mjs`, and so probably meant to be loaded. */
  readonly nearMisses: string[];
  /** Motia would run these. */
  readonly python: string[];
}

export function requireFolder(directory: string): void {
  if (!statSync(directory, { throwIfNoEntry: false })?.isDirectory()) {
    throw new Error(
      `There is no folder "${directory}". Create it with a *.step.ts file inside, or name the folder that holds your steps.`,
    );
  }
}

/** Absolute paths, sorted, so that every machine loads the files in the same order. */
export async function findFiles(directory: string): Promise<DefinitionFiles> {
  requireFolder(directory);
  const patterns = [
    '**/*.{step,stream}.{ts,js,mts,mjs,cts,cjs,tsx,jsx}',
    '**/*{.,_}{step,stream}.py',
  ];
  const found = await glob(patterns, {
    cwd: directory,
    absolute: true,
    caseSensitiveMatch: false,
    ignore: '**/{node_modules,python_modules}/**',
  });
  found.sort();
  return {
    steps: found.filter((file) => STEP_FILE.test(file)),
    streams: found.filter((file) => STREAM_FILE.test(file)),
    nearMisses: found.filter(
      (file) => ![STEP_FILE, STREAM_FILE, PYTHON_FILE].some((kind) => kind.test(file)),
    ),
    python: found.filter((file) => PYTHON_FILE.test(file)),
  };
}
