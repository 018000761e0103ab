import type { Command } from 'commander';
import { addCodemodCommand, print, requireFile, type CommonFlags } from '../cli/command.ts';
import { unifiedDiff } from '../files/diff.ts';
import { shortPath } from '../files/refusal.ts';
import { changesOf, migrateFromListenerMiddleware } from './index.ts';

function migrate(file: string, flags: CommonFlags): void {
  const { migrated, skipped, wiring } = migrateFromListenerMiddleware({ ...flags, file });
  if (flags.dryRun && migrated.length > 0) print(unifiedDiff(changesOf(migrated)));
  print(
    `Migrated ${migrated.length} listener(s) from ${file}:`,
    ...migrated.map(
      (one) => `  • ${one.eventNames.join(', ')} → ${shortPath(one.triggerFilePath)}`,
    ),
  );
  if (skipped.length > 0) {
    const rows = skipped.map(({ line, reason }) => `  ${file}:${line}: ${reason}`);
    print('', `Left ${skipped.length} listener(s):`, ...rows);
  }
  if (migrated.length > 0) {
    const lines = migrated.map(({ line }) => line).join(', ');
    print(
      '',
      `Save this wiring as a module beside ${file}, and use it where you make the store:`,
      '',
      wiring,
      `Then delete the startListening call on line(s) ${lines}, or each effect will run twice.`,
      "What changes: errors reach the runtime's onError, a dispatch that throws no longer ends its",
      'effect, and triggers run before the listeners of a prepended listener middleware.',
    );
  }
  if (flags.dryRun) print('Dry run: nothing was written.');
}

export function addListenersCommand(program: Command): void {
  addCodemodCommand(
    program,
    'migrate-from-listener-middleware',
    'write a trigger for each Redux Toolkit listener of a file',
  ).action((file: string | undefined, flags: CommonFlags) => migrate(requireFile(file), flags));
}
