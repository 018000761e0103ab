import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, relative } from 'node:path';
import { onTestFinished, vi } from 'vitest';
// The command loads the compiler on demand, which would count against the first test's time.
import 'typescript';
import type { CheckResult } from '../../src/check/check-project.ts';
import { runCommandLine } from '../../src/command-line.ts';

export type Files = Record<string, string | Buffer>;

/** A folder, with a space and an accent in its name, that lasts for one test. */
export function writeProject(files: Files = {}): string {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'triggery café ')));
  onTestFinished(() => rmSync(root, { recursive: true }));
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), content);
  }
  return root;
}

export async function triggery(...argv: string[]) {
  const output = { stdout: '', stderr: '' };
  const into = (stream: keyof typeof output, end: string) => (text: unknown) => {
    output[stream] += `${text}${end}`;
    return true;
  };
  const spies = [
    vi.spyOn(console, 'log').mockImplementation(into('stdout', '\n')),
    vi.spyOn(console, 'error').mockImplementation(into('stderr', '\n')),
    vi.spyOn(process.stdout, 'write').mockImplementation(into('stdout', '')),
    vi.spyOn(process.stderr, 'write').mockImplementation(into('stderr', '')),
  ];
  const code = await runCommandLine(argv);
  spies.forEach((spy) => spy.mockRestore());
  return { code, ...output };
}

/** Each finding as `file:line severity kind name`. */
export async function findingsIn(root: string): Promise<string[]> {
  const { stdout, stderr } = await triggery('check', root, '--format', 'json');
  if (stderr) throw new Error(stderr);
  return (JSON.parse(stdout) as CheckResult).findings.map(({ file, line, severity, kind, name }) =>
    `${relative(root, file)}:${line} ${severity} ${kind} ${name ?? ''}`.trim(),
  );
}

export function check(files: Files): Promise<string[]> {
  return findingsIn(writeProject(files));
}
