import { relative } from 'node:path';
import { printable } from '@bundled/terminal';
import type { CheckResult } from './check-project.ts';
import type { Finding } from './finding.ts';

function count(amount: number, noun: string): string {
  return `${amount} ${noun}${amount === 1 ? '' : 's'}`;
}

export function formatFinding({ file, line, column, severity, message, kind }: Finding): string {
  const place = `${relative(process.cwd(), file)}:${line}:${column}`;
  return printable(`${place} ${severity}: ${message} [${kind}]`);
}

export function formatReport(result: CheckResult): string {
  const { files, triggers, errors, warnings, unknown, findings } = result;
  const checked = `Checked ${count(triggers, 'trigger')} in ${count(files, 'file')}`;
  if (!findings.length) return `${checked}: no problems.`;
  const tally = `${count(errors, 'error')}, ${count(warnings, 'warning')}, ${unknown} unknown`;
  return [...findings.map(formatFinding), '', `${checked}: ${tally}.`].join('\n');
}
