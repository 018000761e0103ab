import { resolve } from 'node:path';
import type { Command } from 'commander';
import { addCodemodCommand, print, type CommonFlags } from '../cli/command.ts';
import { unifiedDiff } from '../files/diff.ts';
import { shortPath } from '../files/refusal.ts';
import { deletionRows } from '../redux/report.ts';
import { migrateListeners } from './index.ts';

function migrate(paths: string[], flags: CommonFlags): void {
  const { files, deletions, wiring } = migrateListeners({ ...flags, files: paths });
  const changes = files.flatMap(({ migrated }) =>
    migrated.map((one) => ({ path: one.triggerFilePath, after: one.triggerFileContent })),
  );
  if (flags.dryRun && changes.length > 0) print(unifiedDiff(changes));

  for (const { file, migrated, skipped } of files) {
    // A pattern such as `listeners/*.ts` also finds files that hold none.
    if (files.length > 1 && migrated.length + skipped.length === 0) continue;
    const name = paths.find((path) => resolve(path) === file) ?? file;
    print(
      `Migrated ${migrated.length} listener(s) from ${name}:`,
      ...migrated.map(
        (one) => `  • ${one.eventNames.join(', ')} → ${shortPath(one.triggerFilePath)}`,
      ),
    );
    if (skipped.length === 0) continue;
    print(
      `Left ${skipped.length} listener(s):`,
      ...skipped.map(({ line, reason }) => `  ${name}:${line}: ${reason}`),
    );
  }
  if (wiring) {
    print(
      '',
      `Save this wiring as a module beside ${paths[0]}, and use it where you make the store:`,
      '',
      wiring,
      'Then delete these lines, or each effect will run twice:',
      ...deletionRows(deletions),
      '',
      "What changes: errors reach the runtime's onError, and triggers run before the listeners of a",
      'prepended listener middleware.',
    );
  } else if (files.length > 1 && files.every(({ skipped }) => skipped.length === 0)) {
    print('These files hold no listener.');
  }
  if (flags.dryRun) print('Dry run: nothing was written.');
}

export function addListenersCommand(program: Command): void {
  addCodemodCommand(
    program,
    'migrate-from-listener-middleware',
    'write a trigger for each Redux Toolkit listener',
    'files',
  ).action(migrate);
}
