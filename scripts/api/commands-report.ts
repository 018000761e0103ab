// The part of a report that gives a package's executables, as their `--help` describes them.
import { join } from 'node:path';
import type { Package } from '../../tooling/packages.ts';
import { readManifest } from '../manifest.ts';
import { outputOf } from '../run.ts';

function subcommandsIn(help: string): string[] {
  const list = help.split(/^Commands:\n/m)[1]?.split('\n\n')[0] ?? '';
  const names = list.match(/(?<=^ {2})[\w-]+/gm) ?? [];
  return names.filter((name) => name !== 'help');
}

async function reportCommand(script: string, name: string, path: string[]): Promise<string> {
  const help = await outputOf('.', process.execPath, script, ...path, '--help');
  const command = [name, ...path].join(' ');
  // A command that hands its arguments to another executable is in the report of that one.
  if (path.length && !help.includes(`Usage: ${command}`)) return '';
  const subcommands = await Promise.all(
    subcommandsIn(help).map((subcommand) => reportCommand(script, name, [...path, subcommand])),
  );
  return `## Command ${command}\n\n${help}\n${subcommands.join('')}`;
}

export async function reportCommands({ directory }: Package): Promise<string> {
  const executables = Object.entries(readManifest(directory).bin ?? {});
  const reports = executables.map(([name, file]) => reportCommand(join(directory, file), name, []));
  return (await Promise.all(reports)).join('');
}
