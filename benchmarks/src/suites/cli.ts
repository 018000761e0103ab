import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { cpuTimeScript, outputDirectory } from '../harness/bundle.ts';
import { runNode } from '../harness/measure.ts';
import { formatFigure, formatRatio, section, table, type Report } from '../harness/report.ts';
import { median } from '../harness/statistics.ts';
import type { Options } from '../options.ts';
import { generateProject } from './generated-project.ts';

interface Command {
  name: string;
  args: (project: string) => string[];
  /** What its output must contain, so that a fast wrong answer does not count. */
  expected: (files: number) => string;
}

const { resolve } = createRequire(import.meta.url);
const triggery = join(dirname(resolve('@triggery/cli/package.json')), 'dist/bin.js');
const SMALL = 200;
const LARGE = 2_000;
const ALLOWED_GROWTH = 12;
const TIMEOUT_MS = 600_000;

function graph(name: string, format: string): Command {
  return {
    name,
    args: (project) => [
      triggery,
      'graph',
      project,
      '--format',
      format,
      '--out',
      join(project, 'graph'),
    ],
    expected: (files) => `(${files / 2} triggers)`,
  };
}

const ours: Command[] = [
  {
    name: 'check',
    args: (project) => [triggery, 'check', project],
    expected: (files) => `Checked ${files / 2} triggers in ${files} files: no problems`,
  },
  graph('graph', 'md'),
  graph('graph --format html', 'html'),
];

const tsc: Command = {
  name: 'tsc --noEmit',
  args: (project) => [
    resolve('typescript/bin/tsc'),
    '--project',
    join(project, 'tsconfig.typed.json'),
  ],
  expected: () => 'CPU time',
};

/** Inside this package, so that `tsc` finds the built packages. */
function projectOf(files: number): string {
  return join(outputDirectory, `cli-${files}`);
}

function writeProject(files: number): void {
  rmSync(projectOf(files), { recursive: true, force: true });
  for (const [path, text] of generateProject(files / 2)) {
    const file = join(projectOf(files), path);
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, text);
  }
}

function cpuSecondsOf({ name, args, expected }: Command, files: number): number {
  const preload = `--import=${pathToFileURL(cpuTimeScript).href}`;
  const output = runNode([preload, ...args(projectOf(files))], TIMEOUT_MS);
  if (!output.includes(expected(files)))
    throw new Error(`${name} printed: ${output.slice(0, 500)}`);
  return Number(/^CPU time: ([\d.]+)/m.exec(output)?.[1]);
}

export function runCli({ rows, effort }: Options): Report | undefined {
  if (!rows.includes('cli')) return;
  [SMALL, LARGE].forEach(writeProject);
  const runs = [...ours, tsc].map((command) => ({
    command,
    small: [] as number[],
    large: [] as number[],
  }));
  const failures: string[] = [];
  try {
    for (let round = 0; round < effort.rounds; round++) {
      for (const { command, small, large } of runs) {
        small.push(cpuSecondsOf(command, SMALL));
        large.push(cpuSecondsOf(command, LARGE));
      }
    }
  } catch (error) {
    failures.push(`cli: ${(error as Error).message}`);
  }

  const results = runs.map(({ command, small, large }) => ({
    name: `\`${command.name}\``,
    small: median(small),
    large: median(large),
  }));
  const compiler = results.at(-1)!;
  const body = results.map(({ name, small, large }) => [
    name,
    formatFigure(small, ' s'),
    formatFigure(large, ' s'),
    formatRatio(large / small),
  ]);
  return {
    markdown: section(
      'The CLI',
      'CPU time of the whole process on a generated project, half triggers and half components.',
      table([['Command', '200 files', '2,000 files', 'Growth'], ...body]),
    ),
    targets: results.slice(0, -1).flatMap(({ name, small, large }) => [
      {
        goal: `${name} takes at most ${ALLOWED_GROWTH}× as long on 10× the files`,
        measured: formatRatio(large / small),
        met: large / small <= ALLOWED_GROWTH,
      },
      {
        goal: `${name} takes less time than ${compiler.name} on 2,000 files`,
        measured: formatRatio(large / compiler.large),
        met: large < compiler.large,
      },
    ]),
    failures,
  };
}
