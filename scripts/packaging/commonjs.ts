// The CommonJS form of a package is made from its built ES modules, so both hold the same code.
import { cpSync } from 'node:fs';
import { isAbsolute, join } from 'node:path';
import { Rolldown } from 'tsdown';
import type { Package } from '../../tooling/packages.ts';

/** Dependencies with no CommonJS form, which Jest could not load. They are built in. */
const builtIn: Record<string, string> = { devtools: 'preact' };

export async function writeCommonJs(pkg: Package, dist: string): Promise<void> {
  const dependency = builtIn[pkg.folder];
  const isOwn = (id: string): boolean => id.startsWith('.') || isAbsolute(id);
  await Rolldown.build({
    input: pkg.entries.map(({ name }) => join(pkg.directory, 'dist', `${name}.js`)),
    // It leaves `process.env.NODE_ENV` open, and gives `import.meta.url` a stand-in.
    platform: 'node',
    external: (id) => !isOwn(id) && id.split('/')[0] !== dependency,
    output: {
      dir: dist,
      format: 'cjs',
      exports: 'named',
      esModule: true,
      strict: true,
      entryFileNames: '[name].cjs',
      chunkFileNames: '[name].cjs',
      // Left alone, the bundler's helpers join some chunk, which every entry then loads.
      codeSplitting: { groups: [{ name: 'interop', test: /rolldown[:/]runtime/ }] },
    },
  });
  if (dependency) {
    const licence = join(pkg.directory, 'node_modules', dependency, 'LICENSE');
    cpSync(licence, join(dist, `${dependency}.LICENSE`));
  }
}
