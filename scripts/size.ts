// Measures what the built packages add to a production bundle. Fails if that is over budget or
// the docs give other figures. `--write` updates the docs.
import { readFileSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { parseArgs } from 'node:util';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { format, resolveConfig } from 'prettier';
import { repoRoot } from '../tooling/packages.ts';
import { manualDirectory, readmePath } from './samples.ts';

function gzippedSize(...exports: string[]): number {
  const { outputFiles } = buildSync({
    // The manual depends on every library, so names resolve there to the built files.
    stdin: { contents: exports.join('\n'), resolveDir: manualDirectory },
    bundle: true,
    minify: true,
    format: 'esm',
    target: 'es2022',
    define: { 'process.env.NODE_ENV': '"production"' },
    external: ['react', 'solid-js', 'vue'],
    write: false,
  });
  return gzipSync(outputFiles[0]!.contents, { level: 9 }).length;
}

const engine = `export { createTrigger, createRuntime } from '@triggery/core';`;
const engineBytes = gzippedSize(engine);

function addedBy(name: string, exports: string, budget: number) {
  return { name, bytes: gzippedSize(engine, exports) - engineBytes, budget };
}

function hooksFigure(binding: string) {
  const hooks = `export { useEvent, useCondition, useAction } from '@triggery/${binding}';`;
  return addedBy(binding, hooks, 1_200);
}

const headlineFigures = [
  { name: 'core', bytes: engineBytes, budget: 14_600 },
  hooksFigure('react'),
];
const figures = [
  ...headlineFigures,
  hooksFigure('solid'),
  hooksFigure('vue'),
  addedBy('flow', `export * from '@triggery/core/flow';`, 3_200),
  addedBy('redux', `export { bindRedux } from '@triggery/redux/source';`, 2_100),
  addedBy('features', `export * from '@triggery/features';`, 5_300),
];

function fail(problem: string): void {
  console.error(problem);
  process.exitCode = 1;
}

/** A page holds a figure in kB, as `<!-- size:core -->1.2<!-- /size -->`. */
async function syncPage(path: string, shown: typeof figures, write = false): Promise<void> {
  const page = relative(repoRoot, path);
  const current = readFileSync(path, 'utf8');
  let expected = current;
  for (const { name, bytes } of shown) {
    const slot = new RegExp(`(?<=<!-- size:${name} -->)[\\d.]*(?=<!-- /size -->)`, 'g');
    if (!slot.test(expected)) fail(`${page} has no <!-- size:${name} --> figure.`);
    expected = expected.replace(slot, (bytes / 1000).toFixed(1));
  }
  if (expected === current) return;
  if (!write) return fail(`${page} gives other sizes. Run \`pnpm run size --write\`.`);
  writeFileSync(path, await format(expected, { ...(await resolveConfig(path)), filepath: path }));
}

const { values } = parseArgs({ options: { write: { type: 'boolean' } } });

for (const { name, bytes, budget } of figures) {
  console.log(`${name}: ${bytes} of ${budget} bytes`);
  if (bytes > budget) fail(`${name} is ${bytes - budget} bytes over its budget.`);
}
await syncPage(readmePath, headlineFigures, values.write);
await syncPage(join(manualDirectory, 'benchmarks.md'), figures, values.write);
