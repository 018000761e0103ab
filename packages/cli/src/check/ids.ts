import ts from 'typescript';
import { groupBy } from '../analysis/group-by.ts';
import type { Project } from '../analysis/project.ts';
import type { DeclaredTrigger } from '../analysis/triggers.ts';
import { describePlace, quote, type Finding } from './finding.ts';
import { canMeet } from './neighbours.ts';

/** One in a function or a branch may be meant to replace its namesake, or never meet it. */
function isMadeOnImport({ syntax }: DeclaredTrigger): boolean {
  const guard = ts.findAncestor(
    syntax.call,
    (node) =>
      ts.isFunctionLike(node) ||
      ts.isClassLike(node) ||
      ts.isIfStatement(node) ||
      ts.isSwitchStatement(node) ||
      ts.isTryStatement(node) ||
      ts.isConditionalExpression(node) ||
      ts.isBinaryExpression(node),
  );
  return guard === undefined;
}

export function checkIds(project: Project): Finding[] {
  const findings: Finding[] = [];
  for (const [id, namesakes] of groupBy(project.triggers, (trigger) => trigger.id)) {
    if (id === undefined) {
      const message = 'The id of this trigger is dynamic, so it is unknown.';
      for (const { place } of namesakes.filter(({ inline }) => !inline)) {
        findings.push({ ...place, kind: 'dynamic-name', severity: 'unknown', message });
      }
      continue;
    }
    const rivals = namesakes.filter(isMadeOnImport);
    for (const trigger of rivals) {
      const first = rivals.find((other) => other === trigger || canMeet(project, other, trigger))!;
      if (first === trigger) continue;
      const message =
        `The id ${quote(id)} is also used at ${describePlace(project.root, first.place)}, ` +
        'so one trigger replaces the other. Rename one.';
      findings.push({
        ...trigger.place,
        kind: 'duplicate-id',
        severity: 'error',
        name: id,
        message,
      });
    }
  }
  return findings;
}
