import { resolve } from 'node:path';
import type { ESLint, Linter } from 'eslint';
import { listSourceFiles } from './analysis/files.ts';
import { importInstalled } from './installed.ts';

export interface LintOptions {
  paths: readonly string[];
  fix?: boolean;
  cwd?: string;
}

const CANNOT_START = 127;
const ESLINT_FAILED = 2;

/** It may come through a shared config, and then cannot be imported from the project's folder. */
async function configuredPreset(eslint: ESLint, cwd: string): Promise<Linter.Config | undefined> {
  for (const file of listSourceFiles(cwd)) {
    const config = (await eslint.calculateConfigForFile(file)) as Linter.Config | undefined;
    const preset = config?.plugins?.['@triggery']?.configs?.recommended;
    if (preset) return preset as Linter.Config;
  }
  return undefined;
}

/** ESLint refuses two copies of a plugin, so the project's own comes before the bundled one. */
async function installedPreset(cwd: string): Promise<Linter.Config> {
  const plugin =
    (await importInstalled<{ recommended: unknown }>('@triggery/eslint-plugin', cwd)) ??
    (await import('@triggery/eslint-plugin'));
  return plugin.recommended as Linter.Config;
}

/** What a project with no config of its own needs for its files to be read. */
async function loadDefaults(): Promise<Linter.Config[]> {
  const parser = await import('@typescript-eslint/parser');
  const { extractVueCode } = await import('./analysis/vue.ts');
  const vue: Linter.Processor = {
    preprocess: (text) => [extractVueCode(text).text],
    postprocess: (messages) => messages.flat(),
    supportsAutofix: true,
  };
  return [
    { ignores: ['**/dist/', '**/coverage/', '**/.*/', 'build/', 'out/'] },
    { files: ['**/*.{js,jsx,mjs,cjs,ts,tsx,mts,cts,vue}'], languageOptions: { parser } },
    { files: ['**/*.vue'], processor: vue },
  ];
}

async function lintFiles(
  Engine: typeof ESLint,
  { paths, fix, cwd }: Required<LintOptions>,
): Promise<ESLint.LintResult[]> {
  const run = (config: ESLint.Options): Promise<ESLint.LintResult[]> =>
    new Engine({ cwd, fix, ...config }).lintFiles(paths.length ? [...paths] : ['.']);
  const preset = await installedPreset(cwd);
  const own = new Engine({ cwd });
  if (!(await own.findConfigFile(resolve(cwd, 'package.json')))) {
    return run({ baseConfig: [...(await loadDefaults()), preset], overrideConfigFile: true });
  }
  try {
    // As a base, the preset yields to whatever the project's config says about its rules.
    return await run({ baseConfig: [preset] });
  } catch (error) {
    const hasOtherCopy = (error as Error).message.includes('Cannot redefine plugin "@triggery"');
    const configured = hasOtherCopy && (await configuredPreset(own, cwd));
    if (!configured) throw error;
    return run({ baseConfig: [configured] });
  }
}

async function lint(Engine: typeof ESLint, options: Required<LintOptions>): Promise<number> {
  const { fix, cwd } = options;
  const results = await lintFiles(Engine, options);
  if (fix) await Engine.outputFixes(results);
  const report = await (await new Engine({ cwd }).loadFormatter('stylish')).format(results);
  if (report) console.log(report);
  return results.some(({ errorCount }) => errorCount > 0) ? 1 : 0;
}

/** Runs the project's ESLint with the recommended preset. Gives its exit code, or 127 without it. */
export async function runLint({ paths, fix = false, cwd = '.' }: LintOptions): Promise<number> {
  const folder = resolve(cwd);
  let Engine: typeof ESLint | undefined;
  try {
    Engine = (await importInstalled<{ ESLint: typeof ESLint }>('eslint', folder))?.ESLint;
    if (!Engine || parseInt(Engine.version) < 9) {
      throw new Error(`${folder} needs ESLint 9 or later. Run \`npm install --save-dev eslint\`.`);
    }
  } catch (error) {
    console.error(`Error: ESLint cannot start. ${(error as Error).message}`);
    return CANNOT_START;
  }
  try {
    return await lint(Engine, { paths, fix, cwd: folder });
  } catch (error) {
    console.error(`Error: ${(error as Error).message}`);
    return ESLINT_FAILED;
  }
}
