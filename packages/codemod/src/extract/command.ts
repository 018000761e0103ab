import { InvalidArgumentError, type Command } from 'commander';
import { addCodemodCommand, print, requireFile, type CommonFlags } from '../cli/command.ts';
import { unifiedDiff } from '../files/diff.ts';
import { shortPath } from '../files/refusal.ts';
import { changesOf, listEffects, runExtraction } from './index.ts';

interface Flags extends CommonFlags {
  name?: string;
  line?: number;
  list?: boolean;
}

function parseLine(text: string): number {
  if (!/^[1-9]\d*$/.test(text)) throw new InvalidArgumentError('Give a line number, from 1.');
  return Number(text);
}

function list(file: string, { outDir }: Flags): void {
  const rows = listEffects(file, outDir).map(({ line, refusal }) => {
    if (!refusal) return `${file}:${line}: can be extracted`;
    const place = refusal.line === line ? '' : ` (line ${refusal.line})`;
    return `${file}:${line}: cannot be extracted${place}: ${refusal.reason}`;
  });
  print(...(rows.length > 0 ? rows : [`No useEffect call found in ${file}.`]));
}

function extract(file: string, flags: Flags): void {
  const plan = runExtraction({ ...flags, file, name: flags.name ?? '' });
  if (flags.dryRun) print(unifiedDiff(changesOf(plan)));
  print(
    `Generated ${shortPath(plan.trigger.path)}`,
    'Add this import to the component file:',
    `  ${plan.importLine}${plan.source ? ' // already added' : ''}`,
    plan.source
      ? "One change in behaviour: a throw in the effect now reaches the runtime's onError, not an error boundary."
      : 'The effect is outside any component or hook, so the source file is unchanged.',
  );
  if (plan.missingPackages.length > 0) {
    const names = plan.missingPackages.join(' and ');
    print(`This project cannot find ${names} yet: see "Getting started" in Triggery's manual.`);
  }
  if (flags.dryRun) print('Dry run: nothing was written.');
}

export function addExtractCommand(program: Command): void {
  addCodemodCommand(program, 'extract-trigger', "move a useEffect's body into a trigger")
    .option('--name <name>', "the trigger's id and event, such as new-message")
    .option('--line <n>', 'take the effect on this line (default: the first)', parseLine)
    .option('--list', 'show each effect and whether it can be extracted')
    .action((file: string | undefined, flags: Flags) =>
      (flags.list ? list : extract)(requireFile(file), flags),
    );
}
