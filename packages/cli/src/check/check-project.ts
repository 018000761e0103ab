import { projectRoot } from '../analysis/files.ts';
import type { Progress } from '../analysis/model.ts';
import { readProject } from '../analysis/project.ts';
import { unreadableFile, type Finding } from './finding.ts';
import { checkIds } from './ids.ts';
import { checkPayloads } from './payloads.ts';
import { checkWiring } from './wiring.ts';

export interface CheckResult {
  files: number;
  triggers: number;
  errors: number;
  warnings: number;
  unknown: number;
  findings: Finding[];
}

function byPlace(a: Finding, b: Finding): number {
  if (a.file !== b.file) return a.file < b.file ? -1 : 1;
  return a.line - b.line || a.column - b.column;
}

/** Code that is reached by several routes is still reported once. */
function distinct(findings: Finding[]): Finding[] {
  return [...new Map(findings.map((finding) => [JSON.stringify(finding), finding])).values()];
}

export function checkProject(
  directory: string,
  strict: boolean,
  onProgress?: Progress,
): CheckResult {
  const project = readProject(projectRoot(directory), onProgress);
  if (!project.files.length) {
    throw new Error(
      `${project.root} has no .ts, .tsx, .js, .jsx or .vue file to check. Name the folder of your project.`,
    );
  }
  const findings = distinct([
    ...project.problems.map(unreadableFile),
    ...checkIds(project),
    ...checkPayloads(project),
    ...checkWiring(project),
  ]).sort(byPlace);
  for (const finding of findings) {
    if (strict && finding.severity === 'warning') finding.severity = 'error';
  }
  const count = (wanted: Finding['severity']): number =>
    findings.filter(({ severity }) => severity === wanted).length;
  return {
    files: project.files.length,
    triggers: project.triggers.length,
    errors: count('error'),
    warnings: count('warning'),
    unknown: count('unknown'),
    findings,
  };
}
