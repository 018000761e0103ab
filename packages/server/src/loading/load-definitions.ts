import { readFile } from 'node:fs/promises';
import { relative } from 'node:path';
import { createJiti, type ModuleCache } from 'jiti';
import * as api from '../index.ts';
import type { Definitions } from '../types/engine.ts';
import type { StepDefinition, StreamConfig } from '../types/step.ts';
import { findFiles } from './find-files.ts';

type Exports = Record<string, unknown>;

/** One reading of a folder. Its files share the modules they import; the next reading starts anew. */
export interface Loader {
  load(): Promise<Definitions>;
  /** What `load` has evaluated, also when it failed. */
  evaluatedFiles(): string[];
}

function requireExports(file: string, exports: Exports, names: readonly string[]): void {
  const missing = names.filter((name) => exports[name] === undefined);
  if (!missing.length) return;
  const example = names.includes('handler')
    ? 'export const { config, handler } = step(…)'
    : 'export const config = { name: … }';
  throw new Error(`${file} does not export ${missing.join(' or ')}. Write \`${example}\`.`);
}

export function createLoader(directory: string): Loader {
  const cache: ModuleCache = {};
  const jiti = createJiti(import.meta.url, {
    moduleCache: false,
    // Its fallback is a folder that all users of the machine can write to.
    fsCache: false,
    // Step files get this very copy of the API, wherever they are.
    virtualModules: { '@triggery/server': api },
  });

  async function evaluate(filename: string, required: readonly string[]): Promise<Exports> {
    const file = relative('.', filename);
    let exports: Exports;
    try {
      // Left to Node, a JavaScript file could never be loaded a second time.
      const options = { filename, cache, async: true, forceTranspile: true };
      const importedEarlier = cache[filename]?.exports as Exports | undefined;
      exports =
        importedEarlier ??
        ((await jiti.evalModule(await readFile(filename, 'utf8'), options)) as Exports);
    } catch (cause) {
      const reason = cause instanceof Error ? cause.message : String(cause);
      throw new Error(`${file} could not be loaded: ${reason.trim()}`, { cause });
    }
    requireExports(file, exports ?? {}, required);
    return { file, config: exports.config, handler: exports.handler };
  }

  return {
    // The engine checks what the exports hold.
    async load() {
      const files = await findFiles(directory);
      const steps: StepDefinition[] = [];
      const streams: { config: StreamConfig }[] = [];
      for (const file of files.streams) {
        streams.push((await evaluate(file, ['config'])) as { config: StreamConfig });
      }
      for (const file of files.steps) {
        steps.push((await evaluate(file, ['config', 'handler'])) as unknown as StepDefinition);
      }
      return { steps, streams };
    },
    evaluatedFiles: () => Object.keys(cache),
  };
}
