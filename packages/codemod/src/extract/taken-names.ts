import { dirname, resolve } from 'node:path';
import { ts } from 'ts-morph';
import type { Analysis } from '../analysis/analysis.ts';
import { isLookup } from '../analysis/references.ts';
import { nodesIn, refusalAt } from '../analysis/syntax.ts';
import { parse } from '../files/read-source.ts';
import { CodemodError } from '../files/refusal.ts';
import type { TriggerNames } from '../stub/names.ts';
import type { Effect } from './effects.ts';
import type { Extraction } from './extraction.ts';

export function refuseTakenNames(
  { file }: Analysis,
  { fn }: Effect,
  { identifier }: TriggerNames,
): void {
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

/** Whether a config's field, or a builder's step, names this id or event. */
function declaresName(node: ts.Node, name: string): boolean {
  if (!ts.isStringLiteralLike(node) || node.text !== name) return false;
  const { parent } = ts.isArrayLiteralExpression(node.parent) ? node.parent : node;
  const field = ts.isPropertyAssignment(parent) ? parent.name : undefined;
  const step = ts.isCallExpression(parent) ? parent.expression : undefined;
  return /(^|\.)(id|events|cancelOn)$/.test((field ?? step)?.getText() ?? '');
}

/** A trigger with the same id would be replaced, and one on the same event would start to run. */
export function refuseNamesakes({ analysis, effect, names, move }: Extraction): void {
  const { compiler, source } = analysis;
  const path = move.triggerPath;
  const fix = 'Choose another --name.';
  if (path === source.path) {
    throw refusalAt(effect.call, `The trigger would replace this very file. ${fix}`);
  }
  const other = compiler.modulesNamed(names.fileStem, dirname(path)).find((one) => one !== path);
  if (other) throw new CodemodError(`A trigger of this name already exists. ${fix}`, other);

  const use = compiler.ownFiles
    .filter(({ text }) => text.includes('createTrigger') && text.includes(names.id))
    .filter(({ fileName }) => resolve(fileName) !== path)
    .flatMap(({ fileName, text }) => nodesIn(parse(fileName, text)))
    .find((node) => declaresName(node, names.id));
  if (use) throw refusalAt(use, `A trigger already has "${names.id}" as its id or event. ${fix}`);
}
