import { readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { describe, expect, test } from 'vitest';
import {
  fileNameOf,
  listManualPages,
  parseSamples,
  readmePath,
  readPage,
  type Sample,
} from '../../../scripts/samples.ts';
import { listPackages, repoRoot } from '../../../tooling/packages.ts';

type IsCompiled = (sample: Sample) => boolean;

const notCode = ['sh', 'json', 'yaml', 'text'];
const silencers = /@(noErrors|noErrorValidation|noCheck|strict|ts-ignore|ts-nocheck)/;

const byTwoslash: IsCompiled = ({ info }) => /^tsx? twoslash$/.test(info);
const byInstallCheck: IsCompiled = (sample) => fileNameOf(sample) !== undefined;

function escapingSamples(markdown: string, isCompiled: IsCompiled) {
  return parseSamples(markdown)
    .filter(({ info }) => !notCode.includes(info))
    .filter((sample) => !isCompiled(sample) || silencers.test(sample.code));
}

describe('the manual', () => {
  test.each(listManualPages().map((page) => relative(repoRoot, page)))('%s', (page) => {
    const markdown = readPage(join(repoRoot, page));
    expect(escapingSamples(markdown, byTwoslash)).toEqual([]);
    // VitePress's snippet import shows code with no fence.
    expect(markdown).not.toMatch(/^\s*<<</m);
  });
});

test("the README's samples are whole files, which the install check compiles", () => {
  expect(escapingSamples(readFileSync(readmePath, 'utf8'), byInstallCheck)).toEqual([]);
});

test.each(listPackages())("$name's README holds no code, as nothing compiles it", (pkg) => {
  const markdown = readFileSync(join(pkg.directory, 'README.md'), 'utf8');
  expect(escapingSamples(markdown, () => false)).toEqual([]);
});

test.each([
  ['no twoslash', '```ts\nlet a;\n```'],
  ['another spelling', '~~~typescript\nlet a;\n~~~'],
  ['no language', '```\nlet a;\n```'],
  ['a fence in a list', '- item\n\n  ```tsx\n  let a;\n  ```'],
  ['errors switched off', '```ts twoslash\n// @noErrors\nlet a;\n```'],
])('a sample with %s is caught', (_kind, markdown) => {
  expect(escapingSamples(markdown, byTwoslash)).toHaveLength(1);
});
