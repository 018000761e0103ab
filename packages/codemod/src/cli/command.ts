import type { Command } from 'commander';
import { CodemodError } from '../files/refusal.ts';

export interface CommonFlags {
  outDir?: string;
  dryRun?: boolean;
  force?: boolean;
}

/** Adds a codemod's command, with the file argument and the flags that all of them take. */
export function addCodemodCommand(
  program: Command,
  name: string,
  description: string,
  takes: 'file' | 'files' = 'file',
): Command {
  const argument = takes === 'file' ? 'file' : 'files...';
  return (
    program
      .command(name)
      .description(description)
      // Optional to the parser, so that `requireFile` words the error.
      .argument(`[${argument}]`, `the source ${takes}`)
      .usage(`[options] <${argument}>`)
      .option('--out-dir <path>', "where trigger files go (default: the source file's folder)")
      .option('--dry-run', 'print a unified diff and write nothing')
      .option('--force', 'overwrite an existing trigger file')
  );
}

export function requireFile(file: string | undefined): string {
  if (!file) throw new CodemodError('Missing source file argument');
  return file;
}

export function print(...lines: string[]): void {
  process.stdout.write(`${lines.join('\n')}\n`);
}
