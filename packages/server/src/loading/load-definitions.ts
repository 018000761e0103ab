import { relative } from 'node:path';
import { readSourceFile } from '@bundled/source-file';
import { createJiti, type ModuleCache } from 'jiti';
import { errorMessage } from '../error-message.ts';
import * as api from '../index.ts';
import type { Definitions } from '../types/engine.ts';
import type { StepConfig, StepDefinition, StreamConfig } from '../types/step.ts';
import { findFiles } from './find-files.ts';

const SLOW_SECONDS = 10;

type Exports = Record<string, unknown>;

/** One reading of a folder. Its files share the modules they import; the next reading starts anew. */
export interface Loader {
  load(): Promise<Definitions>;
  /** Evaluates one file, given by its absolute path. */
  exportsOf(filename: string): Promise<Exports>;
  /** What it has evaluated, also when it failed. */
  evaluatedFiles(): string[];
}

/** A step with no triggers is only drawn in the console, and needs no handler. */
function onlyDescribesFlow({ config }: Exports): boolean {
  const { triggers, type } = Object(config) as Partial<StepConfig> & { type?: unknown };
  return triggers?.length === 0 || type === 'noop';
}

function requireExports(file: string, exports: Exports, names: readonly string[]): void {
  const missing = names.filter((name) => exports[name] === undefined);
  if (!missing.length) return;
  const example = names.includes('handler')
    ? 'export const { config, handler } = step(…)'
    : 'export const config = { name: … }';
  throw new Error(`${file} does not export ${missing.join(' or ')}. Write \`${example}\`.`);
}

/** In another encoding, the name of a route or a topic would change without a word. */
function readSource(filename: string): string {
  const { text, encoding } = readSourceFile(filename);
  if (encoding !== 'UTF-8') throw new Error('it is not UTF-8 text. Save it as UTF-8.');
  return text;
}

export interface LoaderEvents {
  onWarning(message: string): void;
  /** A file is taking long. Loading goes on, unless this throws. */
  onSlow(message: string): void;
}

export function createLoader(directory: string, { onWarning, onSlow }: LoaderEvents): Loader {
  const cache: ModuleCache = {};
  const jiti = createJiti(import.meta.url, {
    moduleCache: false,
    // Its fallback is a folder that all users of the machine can write to.
    fsCache: false,
    // Step files get this very copy of the API, wherever they are.
    virtualModules: { '@triggery/server': api },
  });

  async function evaluateFile(filename: string): Promise<Exports> {
    try {
      // Left to Node, a JavaScript file would not get the API from here.
      const options = { filename, cache, async: true, forceTranspile: true };
      const importedEarlier = cache[filename]?.exports as Exports | undefined;
      const exports = importedEarlier ?? (await jiti.evalModule(readSource(filename), options));
      return (exports ?? {}) as Exports;
    } catch (cause) {
      const file = relative('.', filename);
      throw new Error(`${file} could not be loaded: ${errorMessage(cause).trim()}`, { cause });
    }
  }

  async function exportsOf(filename: string): Promise<Exports> {
    const exports = evaluateFile(filename);
    let timer: NodeJS.Timeout | undefined;
    const slow = new Promise((elapsed) => (timer = setTimeout(elapsed, SLOW_SECONDS * 1000))).then(
      () => {
        const file = relative('.', filename);
        onSlow(
          `${file} has not loaded after ${SLOW_SECONDS} s. Check what it awaits at its top level.`,
        );
        return exports;
      },
    );
    return Promise.race([exports, slow]).finally(() => clearTimeout(timer));
  }

  async function definitionIn(filename: string, required: readonly string[]): Promise<Exports> {
    const file = relative('.', filename);
    const exports = await exportsOf(filename);
    requireExports(file, exports, onlyDescribesFlow(exports) ? [] : required);
    return { file, config: exports.config, handler: exports.handler };
  }

  return {
    // The engine checks what the exports hold.
    async load() {
      const files = await findFiles(directory);
      for (const file of files.nearMisses) {
        onWarning(
          `${relative('.', file)} is not loaded. Its name must end in .step.ts, .step.js, .stream.ts or .stream.js.`,
        );
      }
      for (const file of files.python) {
        onWarning(`${relative('.', file)} is skipped: steps in Python are not supported.`);
      }
      const steps: StepDefinition[] = [];
      const streams: { config: StreamConfig }[] = [];
      for (const file of files.streams) {
        streams.push((await definitionIn(file, ['config'])) as { config: StreamConfig });
      }
      for (const file of files.steps) {
        steps.push((await definitionIn(file, ['config', 'handler'])) as unknown as StepDefinition);
      }
      return { steps, streams };
    },
    exportsOf,
    evaluatedFiles: () => Object.keys(cache),
  };
}
