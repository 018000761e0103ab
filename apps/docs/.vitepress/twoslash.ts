import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { transformerTwoslash } from '@shikijs/vitepress-twoslash';
import { createFileSystemTypesCache } from '@shikijs/vitepress-twoslash/cache-fs';
import ts from 'typescript';
import { listManualPages, manualDirectory, readSampleFiles } from '../../../scripts/samples.ts';
import { listPackages, repoRoot } from '../../../tooling/packages.ts';

const MAX_HOVER_LENGTH = 200;

const twoslashOptions = {
  vfsRoot: manualDirectory,
  // Lets one sample import another, such as `./search.trigger`.
  extraFiles: readSampleFiles(listManualPages()),
  compilerOptions: { strict: true, jsx: ts.JsxEmit.ReactJSX, types: [] },
};

function typeScriptFilesIn(directory: string): string[] {
  if (!existsSync(directory)) return [];
  return readdirSync(directory, { recursive: true, encoding: 'utf8' })
    .filter((file) => /\.tsx?$/.test(file))
    .map((file) => join(directory, file));
}

/** The cache knows a sample by its text alone, so all that it can import names the cache's folder. */
function fingerprintOfImports(): string {
  const folders = listPackages().map(({ directory }) => join(directory, 'dist'));
  const sources = [...folders, join(manualDirectory, 'recipes')].flatMap(typeScriptFilesIn);
  const hash = createHash('sha256').update(JSON.stringify(twoslashOptions));
  const settings = [join(repoRoot, 'pnpm-lock.yaml'), new URL(import.meta.url)];
  for (const file of [...settings, ...sources]) hash.update(readFileSync(file));
  return hash.digest('hex').slice(0, 12);
}

export const twoslash = transformerTwoslash({
  twoslashOptions: {
    ...twoslashOptions,
    filterNode(node) {
      if (node.type !== 'hover') return true;
      // Other libraries' comments hold long examples, and images that the build cannot find.
      node.docs = node.docs?.split(/\n\s*\n/)[0];
      node.tags = undefined;
      // Each hover is a component to compile, so only those that explain something are kept.
      return Boolean(node.docs) && node.text.length <= MAX_HOVER_LENGTH;
    },
  },
  typesCache: createFileSystemTypesCache({
    dir: join(manualDirectory, '.vitepress/cache/twoslash', fingerprintOfImports()),
  }),
});
