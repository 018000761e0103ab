import { parseArgs } from 'node:util';
import {
  extraNames,
  flowLibraryNames,
  flowRowNames,
  frameworkNames,
  graphNames,
  libraryNames,
  oneOf,
  positiveInteger,
  rowNames,
  scalingNames,
  serverNames,
} from './cells/names.ts';
import type { Effort } from './harness/measure.ts';
import type { TurnEffort } from './harness/turns.ts';

const suiteNames = [
  'comparison',
  'chromium',
  'flows',
  'extras',
  'scaling',
  'rows',
  'types',
  'cli',
  'codemods',
  'devtools',
  'features',
  'explore',
  'server',
] as const;
const allRows = [
  ...rowNames,
  ...flowRowNames,
  ...extraNames,
  ...scalingNames,
  ...frameworkNames,
  ...graphNames,
  ...serverNames,
  'type-check',
  'explore',
  'cli',
  'codemods',
  'devtools',
] as const;
const allLibraries = [...new Set([...libraryNames, ...flowLibraryNames])];

export type SuiteName = (typeof suiteNames)[number];

export interface Options {
  suites: SuiteName[];
  rows: (typeof allRows)[number][];
  libraries: typeof allLibraries;
  effort: Effort;
  turnEffort: TurnEffort;
  quick: boolean;
  bundleOnly: boolean;
  help: boolean;
}

const fullEffort: Effort = { rounds: 4, warmUpMs: 350, sampleMs: 80, samples: 3 };
const quickEffort: Effort = { rounds: 1, warmUpMs: 250, sampleMs: 60, samples: 3 };

// Twelve rounds balance the order of two, three or six libraries.
const fullTurns: TurnEffort = { warmUpMs: 700, rounds: 36, leadInMs: 5, sampleMs: 25 };
const quickTurns: TurnEffort = { ...fullTurns, warmUpMs: 500, rounds: 12 };

export const usage = `Usage: npm run bench -- [flags]

  --suite a,b     ${suiteNames.join(', ')}
  --row a,b       comparison, chromium: ${rowNames.join(', ')}
                  flows: ${flowRowNames.join(', ')}
                  extras: ${extraNames.join(', ')}
                  scaling: ${scalingNames.join(', ')}
                  rows: ${frameworkNames.join(', ')}
                  types: type-check
                  cli: cli
                  codemods: codemods
                  devtools: devtools
                  features: ${graphNames.join(', ')}
                  server: ${serverNames.join(', ')}
  --library a,b   comparison, chromium: ${libraryNames.join(', ')}
                  flows: ${flowLibraryNames.join(', ')}
  --quick         Fewer turns, and one short process per cell
  --turns n       comparison, chromium, flows: turns per library (${fullTurns.rounds}, or ${quickTurns.rounds} with --quick)
  --rounds n      Other suites: processes per cell (${fullEffort.rounds}, or ${quickEffort.rounds} with --quick)
  --bundle-only   Write dist/cell.js and stop`;

/** The names that a repeatable, comma-separated flag picks, or all of them without the flag. */
function pick<Name extends string>(kind: string, names: readonly Name[], flags?: string[]): Name[] {
  const picked = flags?.flatMap((flag) => flag.split(',')).map((text) => oneOf(kind, names, text));
  return names.filter((name) => picked?.includes(name) ?? true);
}

export function parseOptions(args: string[]): Options {
  const { values } = parseArgs({
    args,
    options: {
      suite: { type: 'string', multiple: true },
      row: { type: 'string', multiple: true },
      library: { type: 'string', multiple: true },
      quick: { type: 'boolean', default: false },
      turns: { type: 'string' },
      rounds: { type: 'string' },
      'bundle-only': { type: 'boolean', default: false },
      help: { type: 'boolean', default: false },
    },
  });
  const effort = { ...(values.quick ? quickEffort : fullEffort) };
  if (values.rounds !== undefined)
    effort.rounds = positiveInteger('number of rounds', values.rounds);
  const turnEffort = { ...(values.quick ? quickTurns : fullTurns) };
  if (values.turns !== undefined)
    turnEffort.rounds = positiveInteger('number of turns', values.turns);
  return {
    suites: pick('suite', suiteNames, values.suite).filter(
      // It takes long and needs database servers, so it runs only when it is named.
      (name) => name !== 'server' || values.suite,
    ),
    rows: pick('row', allRows, values.row),
    libraries: pick('library', allLibraries, values.library),
    effort,
    turnEffort,
    quick: values.quick,
    bundleOnly: values['bundle-only'],
    help: values.help,
  };
}
