import type { Command } from 'commander';
import { addCodemodCommand, print, type CommonFlags } from '../cli/command.ts';
import { unifiedDiff } from '../files/diff.ts';
import { shortPath } from '../files/refusal.ts';
import { deletionRows, table } from '../redux/report.ts';
import { migrateFromSaga } from './index.ts';

function migrate(files: string[], flags: CommonFlags): void {
  const { converted, refused, written, deletions, wiring } = migrateFromSaga({ ...flags, files });
  const placeOf = ({ file, line }: { file: string; line: number }): string =>
    `${shortPath(file)}:${line}`;
  if (flags.dryRun && written.length > 0)
    print(unifiedDiff(written.map(({ path, content }) => ({ path, after: content }))));
  if (wiring) {
    print(
      `Save this wiring as a module beside ${files[0]}, and use it where you make the store:`,
      '',
      wiring,
      "What changes: an error ends one run and reaches the runtime's onError, and what a trigger",
      "dispatches in answer to another's action comes after that one's next await.",
      '',
      `${flags.dryRun ? 'Would write' : 'Wrote'} ${written.length} file(s):`,
      ...written.map(({ path }) => `  ${shortPath(path)}`),
      '',
    );
  }
  print(
    `Converted ${converted.length} of ${converted.length + refused.length} watcher(s)${converted.length > 0 ? ':' : '.'}`,
    ...table(converted.map((one) => [placeOf(one), one.watcher, `→ ${one.triggerId}`])),
  );
  if (refused.length > 0) {
    const rows = table(refused.map((one) => [placeOf(one), one.watcher]));
    print(
      '',
      `Refused ${refused.length}:`,
      ...rows.flatMap((row, index) => [row, `    ${refused[index]!.reason}`]),
    );
  }
  if (deletions.length > 0)
    print('', 'Delete these lines, or each watcher will run twice:', ...deletionRows(deletions));
  if (converted.length > 0 && refused.length === 0) {
    print(
      '',
      'No watcher is left in these files. Move the tests that import their sagas. Unless a saga still',
      'does other work, you can then delete the files and the saga middleware.',
    );
  }
  if (flags.dryRun) print('Dry run: nothing was written.');
}

export function addSagasCommand(program: Command): void {
  addCodemodCommand(
    program,
    'migrate-from-saga',
    'write a trigger for each redux-saga watcher',
    'files',
  ).action(migrate);
}
