import { checkProject } from '../check/check-project.ts';
import { formatReport } from '../check/report.ts';
import { withProgress } from '../progress.ts';

export interface CheckFlags {
  strict?: boolean;
  format: 'text' | 'json';
}

export function check(directory: string, { strict = false, format }: CheckFlags): number {
  const result = withProgress((onProgress) => checkProject(directory, strict, onProgress));
  console.log(format === 'json' ? JSON.stringify(result, null, 2) : formatReport(result));
  return result.errors ? 1 : 0;
}
