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

export function withStoreFlags(command: Command): Command {
  return command
    .option('--data <folder>', 'the folder of the embedded store', folderName, '.triggery')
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
