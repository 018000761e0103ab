import { dirname } from 'node:path';
import { ts } from 'ts-morph';
import { CodemodError } from '../files/refusal.ts';
import type { FileChange } from '../files/write-files.ts';
import type { TriggerNames } from '../stub/names.ts';
import { usesClassicJsx, type Analysis } from '../analysis/analysis.ts';
import { statementsOf } from '../moving/statements.ts';
import { findCaptures, TYPINGS, type Typing } from './captures.ts';
import { mayReturnCleanup, readEffect, type Effect } from './effects.ts';
import type { Extraction } from './extraction.ts';
import { refuseCommonJs } from '../analysis/common-js.ts';
import { refuseUnmovableBody } from './hazards.ts';
import { planMove } from '../moving/move.ts';
import { isImportBinding, isLookup } from '../analysis/references.ts';
import { rewriteSource } from './source-file.ts';
import { triggerImportLine } from './source-imports.ts';
import { containsJsx, freeName, nodesIn, refusalAt } from '../analysis/syntax.ts';
import { renderTriggerFile } from './trigger-file.ts';
import { TriggerScope } from '../moving/trigger-scope.ts';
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

function refuseTakenNames({ file }: Analysis, { fn }: Effect, { identifier }: TriggerNames): void {
  const taken = nodesIn(file).find((node) => ts.isIdentifier(node) && node.text === identifier);
  if (taken) {
    const fix = 'To extract another effect, choose another --name.';
    throw refusalAt(taken, `The file already uses "${identifier}". ${fix}`);
  }
  const clash = nodesIn(fn).find((node) => isLookup(node) && node.text === 'createTrigger');
  if (clash) {
    const fix = 'Make that trigger at module level, or rename the function.';
    throw refusalAt(clash, `The effect uses "createTrigger", as the trigger file does. ${fix}`);
  }
}

/** Both would have one id, and the later import would replace the earlier one's handler. */
function refuseNamesake({ compiler }: Analysis, { fileStem }: TriggerNames, path: string): void {
  const namesakes = compiler.modulesNamed(fileStem, dirname(path));
  const other = namesakes.find((namesake) => namesake !== path);
  if (!other || namesakes.includes(path)) return;
  throw new CodemodError('A trigger of this name already exists. Choose another --name.', other);
}

function describe(
  analysis: Analysis,
  effect: Effect,
  names: TriggerNames,
  folder: string,
  typing: Typing,
): Extraction {
  const hasJsx = containsJsx(nodesIn(effect.fn));
  const move = planMove(analysis, names.fileStem, folder, hasJsx);
  const scope = new TriggerScope(analysis, move);
  if (hasJsx && usesClassicJsx(analysis)) {
    const react = analysis.checker.resolveName('React', effect.fn, ts.SymbolFlags.Value, true);
    const binding = react?.declarations?.find(isImportBinding);
    if (binding) scope.imports.set(binding, true);
  }
  const captures = findCaptures(analysis, effect, scope, typing);
  const cleanupKey = mayReturnCleanup(analysis, effect)
    ? freeName(new Set(captures.map(({ name }) => name)), 'onCleanup', 'onEffectCleanup')
    : undefined;
  return { analysis, effect, names, move, scope, captures, cleanupKey };
}

function render(extraction: Extraction): { plan: Plan; error: string | undefined } {
  const { analysis, effect, move } = extraction;
  const { path, bom, text } = analysis.source;
  const triggerText = renderTriggerFile(extraction);
  const sourceText = effect.owner ? rewriteSource(extraction) : text;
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
  return { plan, error: findNewError(extraction, output) };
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

  let firstError: string | undefined;
  for (const typing of TYPINGS) {
    const { plan, error } = render(describe(analysis, effect, names, folder, typing));
    if (plan.trigger.path === analysis.source.path) {
      throw refusalAt(call, 'The trigger would replace this very file. Choose another --name.');
    }
    refuseNamesake(analysis, names, plan.trigger.path);
    if (!error) return plan;
    firstError ??= error;
  }
  throw refusalAt(
    call,
    `The result would not compile, ${firstError} ` +
      'Give that value a type that another file can import, or move the effect by hand.',
  );
}
