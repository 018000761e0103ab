// Fails if the built packages' public API differs from the reports in api/, or holds an `any`.
// `--write` updates the reports.
import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { listPackages, repoRoot } from '../../tooling/packages.ts';
import { reportCommands } from './commands-report.ts';
import { listPublicEntries, loadDeclarations } from './declarations.ts';
import { reportLintPlugin } from './lint-report.ts';
import { reportTypes } from './types-report.ts';

const reportDirectory = join(repoRoot, 'api');

function fail(problem: string): void {
  console.error(problem);
  process.exitCode = 1;
}

/** Each package's report, by file name. */
async function buildReports(): Promise<Map<string, string>> {
  const packages = listPackages();
  const entries = packages.flatMap(listPublicEntries);
  const program = loadDeclarations(entries);
  const reports = new Map<string, string>();
  for (const pkg of packages) {
    const { text, withAny } = await reportTypes(program, entries, pkg);
    for (const name of withAny) {
      fail(`${pkg.name} has \`any\` in the public type of ${name}. Use \`unknown\` or a generic.`);
    }
    const commands = await reportCommands(pkg);
    const rules = pkg.folder === 'eslint-plugin' ? await reportLintPlugin(pkg) : '';
    const report = `# The public API of ${pkg.name}\n\n${text}${commands}${rules}`;
    reports.set(`${pkg.folder}.txt`, `${report.trimEnd()}\n`);
  }
  return reports;
}

function write(reports: Map<string, string>, directory: string): void {
  rmSync(directory, { recursive: true, force: true });
  mkdirSync(directory);
  for (const [file, text] of reports) writeFileSync(join(directory, file), text);
}

function compare(reports: Map<string, string>): void {
  // Side by side, so that the diff's file names are short.
  const stage = mkdtempSync(join(tmpdir(), 'triggery-api-'));
  cpSync(reportDirectory, join(stage, 'api'), { recursive: true });
  write(reports, join(stage, 'built'));
  const diff = ['--no-pager', 'diff', '--no-index', '--no-prefix', 'api', 'built'];
  const { status, error } = spawnSync('git', diff, { cwd: stage, stdio: 'inherit' });
  rmSync(stage, { recursive: true });
  if (error) throw error;
  if (status === 0) return;
  fail(
    'The built packages (+) differ from the reports in api/ (-). If the change is meant, ' +
      'run `pnpm run build && pnpm run check:api --write` and commit the reports.',
  );
}

const { values } = parseArgs({ options: { write: { type: 'boolean' } } });
const reports = await buildReports();
if (values.write) write(reports, reportDirectory);
else compare(reports);
