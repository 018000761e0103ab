import { dirname } from 'node:path';
import type { ts } from 'ts-morph';
import type { FileChange } from '../files/write-files.ts';
import type { TriggerNames } from '../stub/names.ts';
import type { Analysis } from '../analysis/analysis.ts';
import { statementsOf } from '../moving/statements.ts';
import { compileAdvice } from './advice.ts';
import { ATTEMPTS, findCaptures, type Attempt } from './captures.ts';
import { findCleanup } from './cleanup.ts';
import { findCompanions } from './companions.ts';
import { EffectScope } from './effect-scope.ts';
import { readEffect, type Effect } from './effects.ts';
import type { Extraction } from './extraction.ts';
import { refuseCommonJs } from '../analysis/common-js.ts';
import { refuseUnmovableBody } from './hazards.ts';
import { planMove } from '../moving/move.ts';
import { jsxFactories } from './jsx-factories.ts';
import { findLeftovers } from './leftovers.ts';
import { rewriteSource } from './source-file.ts';
import { triggerImportLine } from './source-imports.ts';
import { containsJsx, nodesIn, refusalAt } from '../analysis/syntax.ts';
import { renderTriggerFile } from './trigger-file.ts';
import { refuseNamesakes, refuseTakenNames } from './taken-names.ts';
import { findNewError, missingPackages } from './verify.ts';

/** An extraction that has been checked, and not yet written. */
export interface Plan {
  readonly trigger: FileChange;
  /** None for an effect outside any function, where no hook can be called. */
  readonly source: FileChange | undefined;
  readonly effectBody: string;
  readonly importLine: string;
  readonly missingPackages: readonly string[];
}

function describe(
  analysis: Analysis,
  effect: Effect,
  names: TriggerNames,
  folder: string,
  attempt: Attempt,
): Extraction {
  const companions = findCompanions(analysis, effect);
  const moved = [effect.fn, ...companions].flatMap(nodesIn);
  const move = planMove(analysis, names.fileStem, folder, containsJsx(moved));
  const scope = new EffectScope(analysis, effect, move, companions);
  for (const binding of jsxFactories(analysis, moved)) scope.imports.set(binding, true);
  const captures = findCaptures(analysis, effect, scope, attempt);
  return { analysis, effect, names, move, scope, captures, cleanup: findCleanup(analysis, effect) };
}

function render(extraction: Extraction): { plan: Plan; output: Map<string, string> } {
  const { analysis, effect, move } = extraction;
  const { path, bom, text } = analysis.source;
  const leftovers = findLeftovers(extraction);
  const triggerText = renderTriggerFile(extraction, leftovers);
  const sourceText = effect.owner ? rewriteSource(extraction, leftovers) : text;
  const output = new Map([
    [move.triggerPath, triggerText],
    [path, sourceText],
  ]);
  const plan = {
    trigger: { path: move.triggerPath, after: triggerText },
    source: effect.owner && { path, before: bom + text, after: bom + sourceText },
    effectBody: statementsOf(effect.fn, effect.fn.body.getText(), analysis.source),
    importLine: triggerImportLine(extraction),
    missingPackages: missingPackages(extraction),
  };
  return { plan, output };
}

/** Works out both files and compiles them, or throws a `CodemodError`. */
export function planExtraction(
  analysis: Analysis,
  call: ts.CallExpression,
  names: TriggerNames,
  folder: string = dirname(analysis.source.path),
): Plan {
  const effect = readEffect(analysis, call);
  refuseCommonJs(analysis);
  refuseTakenNames(analysis, effect, names);
  refuseUnmovableBody(analysis, effect, folder !== dirname(analysis.source.path));

  const tried = new Set<string>();
  let firstError: string | undefined;
  for (const attempt of ATTEMPTS) {
    const extraction = describe(analysis, effect, names, folder, attempt);
    refuseNamesakes(extraction);
    const { plan, output } = render(extraction);
    if (tried.has(plan.trigger.after)) continue;
    tried.add(plan.trigger.after);
    const error = findNewError(extraction, output);
    if (!error) return plan;
    firstError ??= error;
  }
  const advice = compileAdvice(analysis, effect);
  throw refusalAt(call, `The result would not compile, ${firstError} ${advice}`);
}
