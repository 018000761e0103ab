// Lints a tarball's manifest and types. In this process, as starting the two tools for each
// package takes longer than their checks.
import { deepStrictEqual, ok } from 'node:assert';
import { readFileSync } from 'node:fs';
import { checkPackage, createPackageFromTarballData } from '@arethetypeswrong/core';
import { publint } from 'publint';
import { formatMessage } from 'publint/utils';

async function checkManifest(tarball: string, bytes: Uint8Array<ArrayBuffer>): Promise<void> {
  const pack = { tarball: bytes.buffer };
  const { messages, pkg } = await publint({ pack, strict: true, level: 'error' });
  const problems = messages.map((message) => formatMessage(message, pkg));
  ok(!problems.length, `publint refuses ${tarball}:\n${problems.join('\n')}`);
}

async function checkTypes(tarball: string, bytes: Uint8Array): Promise<void> {
  const analysis = await checkPackage(createPackageFromTarballData(bytes));
  ok(analysis.types, `${tarball} has no types.`);
  const { problems } = analysis;
  deepStrictEqual(problems, [], `The types of ${tarball} are wrong: ${JSON.stringify(problems)}`);
}

export async function lintTarball(tarball: string): Promise<void> {
  const bytes = new Uint8Array(readFileSync(tarball));
  await checkManifest(tarball, bytes);
  await checkTypes(tarball, bytes);
}
