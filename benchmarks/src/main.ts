import { availableParallelism, cpus } from 'node:os';
import { bundleCells, cellScript } from './harness/bundle.ts';
import { section, targetsSection, type Report } from './harness/report.ts';
import { parseOptions, usage, type Options, type SuiteName } from './options.ts';
import { runCli } from './suites/cli.ts';
import { runCodemods } from './suites/codemods.ts';
import { runBrowserComparison, runComparison } from './suites/comparison.ts';
import { runDevtools } from './suites/devtools.ts';
import { runExplore } from './suites/explore.ts';
import { runExtras } from './suites/extras.ts';
import { runFeatures } from './suites/features.ts';
import { runFlows } from './suites/flows.ts';
import { runRows } from './suites/rows.ts';
import { runScaling } from './suites/scaling.ts';
import { runServer } from './suites/server.ts';
import { runTypeCheck } from './suites/type-check.ts';

/** A suite gives no report if the options pick none of its rows. */
type Suite = (options: Options) => Report | undefined | Promise<Report | undefined>;

const suites: Record<SuiteName, Suite> = {
  comparison: runComparison,
  chromium: runBrowserComparison,
  flows: runFlows,
  extras: runExtras,
  scaling: runScaling,
  rows: runRows,
  types: runTypeCheck,
  cli: runCli,
  codemods: runCodemods,
  devtools: runDevtools,
  features: runFeatures,
  explore: runExplore,
  server: runServer,
};

function describeMethod({ effort }: Options): string {
  return (
    `Node ${process.version}, ${cpus()[0]?.model}, ${availableParallelism()} cores. ` +
    `Processes per cell, where libraries do not take turns: ${effort.rounds}, each with at least ${effort.warmUpMs} ms of warm-up and ` +
    `${effort.samples} samples of ${effort.sampleMs} ms. ` +
    'A figure is the median of all samples ± their median deviation.'
  );
}

async function runSuites(options: Options): Promise<void> {
  console.log(`# Benchmarks\n\n${describeMethod(options)}\n`);
  const reports: Report[] = [];
  for (const name of options.suites) {
    const report = await suites[name](options);
    if (!report) continue;
    console.log(`${report.markdown}\n`);
    reports.push(report);
  }
  if (!reports.length)
    throw new Error('No picked suite has a picked row in a picked library. See --help.');

  const targets = reports.flatMap((report) => report.targets);
  if (targets.length) console.log(targetsSection(targets));
  const failures = reports.flatMap((report) => report.failures);
  if (failures.length) throw new Error(`\n${section('Failed cells', ...failures)}`);
}

async function main(options: Options): Promise<void> {
  if (options.help) return console.log(usage);
  await bundleCells();
  if (options.bundleOnly) return console.log(`Wrote ${cellScript}`);
  await runSuites(options);
}

try {
  await main(parseOptions(process.argv.slice(2)));
} catch (error) {
  console.error((error as Error).message);
  process.exitCode = 1;
}
