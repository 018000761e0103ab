import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { marked } from 'marked';
import { repoRoot } from '../tooling/packages.ts';

/** A code block in a Markdown page. */
export interface Sample {
  /** What follows the opening fence: `ts twoslash`. */
  info: string;
  code: string;
}

export const readmePath: string = join(repoRoot, 'README.md');
export const manualDirectory: string = join(repoRoot, 'apps/docs');

export function listManualPages(directory = manualDirectory): string[] {
  return readdirSync(directory, { withFileTypes: true }).flatMap((item) => {
    const path = join(directory, item.name);
    if (item.name === 'node_modules' || item.name.startsWith('.')) return [];
    if (item.isDirectory()) return listManualPages(path);
    return item.name.endsWith('.md') ? [path] : [];
  });
}

/** A page's Markdown, with each `<!--@include: file-->` replaced as VitePress replaces it. */
export function readPage(path: string): string {
  return readFileSync(path, 'utf8').replace(/<!--\s*@include:\s*(.*?)\s*-->/g, (_, file: string) =>
    readFileSync(join(dirname(path), file), 'utf8'),
  );
}

export function parseSamples(markdown: string): Sample[] {
  const samples: Sample[] = [];
  marked.walkTokens(marked.lexer(markdown), (token) => {
    if (token.type === 'code') samples.push({ info: token.lang ?? '', code: token.text });
  });
  return samples;
}

/** A sample that opens with a comment such as `// search.trigger.ts` is a whole file. */
export function fileNameOf({ code }: Sample): string | undefined {
  return /^\/\/ ([\w.-]+\.tsx?)\n/.exec(code)?.[1];
}

/** The whole files among the pages' samples, by name. They may import one another. */
export function readSampleFiles(pages: string[]): Record<string, string> {
  const files: Record<string, string> = {};
  for (const page of pages) {
    for (const sample of parseSamples(readPage(page))) {
      const name = fileNameOf(sample);
      if (!name) continue;
      if (name in files) throw new Error(`${page} names a second sample "${name}". Rename it.`);
      files[name] = `${sample.code}\n`;
    }
  }
  return files;
}
