import { readFileSync } from 'node:fs';
import { parseEnv } from 'node:util';
import { InvalidArgumentError, Option, type Command } from 'commander';

export interface StoreFlags {
  data: string;
  databaseUrl?: string;
}

/** An unset shell variable must not put the store's files in the current folder. */
function folderName(text: string): string {
  if (text) return text;
  throw new InvalidArgumentError('Name a folder.');
}

function readText(file: string): string {
  try {
    // Node's own reader would take a byte order mark for part of the first name.
    return new TextDecoder('utf-8', { fatal: true }).decode(readFileSync(file));
  } catch (error) {
    throw new InvalidArgumentError(`Name a file of UTF-8 text. ${(error as Error).message}`);
  }
}

/** Done while the flags are read, so that the file may set `DATABASE_URL`. */
function loadEnvFile(file: string): string {
  for (const [name, value] of Object.entries(parseEnv(readText(file)))) process.env[name] ??= value;
  return file;
}

export function withDataFlag(command: Command): Command {
  return command.option(
    '--data <folder>',
    'the folder of the embedded store',
    folderName,
    '.triggery',
  );
}

export function withStoreFlags(command: Command): Command {
  return withDataFlag(command)
    .option('--env-file <file>', 'read environment variables from this file', loadEnvFile)
    .addOption(
      new Option('--database-url <url>', 'use this PostgreSQL database instead').env(
        'DATABASE_URL',
      ),
    );
}

/** An empty `DATABASE_URL` counts as unset. */
export function storeOf(flags: StoreFlags): { dataDir: string; databaseUrl: string | undefined } {
  return { dataDir: flags.data, databaseUrl: flags.databaseUrl || undefined };
}
