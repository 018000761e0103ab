import { ts } from 'ts-morph';
import { CodemodError } from '../files/refusal.ts';
import type { Analysis } from '../analysis/analysis.ts';
import { unwrap } from '../analysis/origins.ts';
import { importOf, isImportBinding, referenceAt, specifierOf } from '../analysis/references.ts';
import {
  enclosingFunction,
  hasModifier,
  isInside,
  lineOf,
  nodesIn,
  refusalAt,
  returnsOf,
} from '../analysis/syntax.ts';

export type EffectFunction = ts.ArrowFunction | ts.FunctionExpression;

export interface Effect {
  readonly call: ts.CallExpression;
  readonly fn: EffectFunction;
  /** The component or hook; none for a call at module level. */
  readonly owner: ts.SignatureDeclaration | undefined;
}

/** The effect's dependencies, if they are written as an array. */
export function dependencyList({ call }: Effect): ts.ArrayLiteralExpression | undefined {
  const list = call.arguments[1] && unwrap(call.arguments[1]);
  return list && ts.isArrayLiteralExpression(list) ? list : undefined;
}

function declarationOf({ checker }: Analysis, node: ts.Node): ts.Declaration | undefined {
  return ts.isIdentifier(node) ? referenceAt(checker, node)?.declaration : undefined;
}

/** The name that a call's function was exported under. */
function calleeName(analysis: Analysis, { expression }: ts.CallExpression): string {
  if (ts.isPropertyAccessExpression(expression)) return expression.name.text;
  const declaration = declarationOf(analysis, expression);
  const renames =
    declaration && (ts.isImportSpecifier(declaration) || ts.isBindingElement(declaration));
  return ((renames && declaration.propertyName) || expression).getText();
}

export function findEffectCalls(analysis: Analysis): ts.CallExpression[] {
  return nodesIn(analysis.file)
    .filter(ts.isCallExpression)
    .filter((call) => calleeName(analysis, call) === 'useEffect');
}

function isReactsHook(analysis: Analysis, call: ts.CallExpression): boolean {
  const { expression } = call;
  const root = ts.isPropertyAccessExpression(expression) ? expression.expression : expression;
  const declaration = declarationOf(analysis, root);
  if (!declaration || hasModifier(declaration, ts.ModifierFlags.Ambient)) return true;
  if (isImportBinding(declaration) && specifierOf(importOf(declaration)) === 'react') return true;
  if (ts.isBindingElement(declaration) && /\breact\b/i.test(declaration.parent.parent.getText())) {
    return true;
  }
  const signature = analysis.checker.getResolvedSignature(call)?.declaration;
  return /\/@types\/react\//.test(signature?.getSourceFile().fileName ?? '');
}

function inlineFunction(node: ts.Node | undefined): EffectFunction | undefined {
  if (node && ts.isParenthesizedExpression(node)) return inlineFunction(node.expression);
  return node && (ts.isArrowFunction(node) || ts.isFunctionExpression(node)) ? node : undefined;
}

/** Whether the effect only fires an event and hands back a cleanup, as an extracted one does. */
function isExtracted(analysis: Analysis, call: ts.CallExpression): boolean {
  const body = inlineFunction(call.arguments[0])?.body;
  const [only, ...others] = body ? nodesIn(body).filter(ts.isCallExpression) : [];
  const endsEffect = (other: ts.CallExpression): boolean =>
    /^Object\.assign\(\w+, \{\s*ended: true/.test(other.getText());
  if (!only || !others.every(endsEffect)) return false;
  const isPlumbing = (statement: ts.Statement): boolean =>
    ts.isExpressionStatement(statement)
      ? statement.expression === only
      : ts.isVariableStatement(statement) || ts.isReturnStatement(statement);
  const emitter = declarationOf(analysis, only.expression);
  const made = emitter && ts.isVariableDeclaration(emitter) && emitter.initializer;
  if (!made || !ts.isCallExpression(made) || calleeName(analysis, made) !== 'useEvent') {
    return false;
  }
  // Other libraries have a `useEvent` too, which takes a function alone.
  return made.arguments.length === 2 && (!ts.isBlock(body!) || body.statements.every(isPlumbing));
}

/** The effect at `line`, or else the first that has not been extracted. */
export function pickEffectCall(analysis: Analysis, line: number | undefined): ts.CallExpression {
  const { file, source } = analysis;
  const calls = findEffectCalls(analysis);
  if (!calls[0]) throw new CodemodError('No useEffect call found in this file.', source.path);
  if (line === undefined) return calls.find((call) => !isExtracted(analysis, call)) ?? calls[0];

  const lastLineOf = (call: ts.Node): number =>
    file.getLineAndCharacterOfPosition(call.end).line + 1;
  const picked = calls.find((call) => lineOf(call) <= line && line <= lastLineOf(call));
  if (picked) return picked;
  const hint = `Effects start on these lines: ${calls.map(lineOf).join(', ')}.`;
  throw new CodemodError(`No useEffect call found on this line. ${hint}`, source.path, line);
}

/** `useEvent` goes beside the effect, and must be called in every render. */
function refuseConditionalHook(call: ts.CallExpression, owner: ts.SignatureDeclaration): void {
  const { parent } = call;
  const isStatement = ts.isExpressionStatement(parent) || ts.isReturnStatement(parent);
  const isInBody = isStatement && ts.isBlock(parent.parent) && parent.parent.parent === owner;
  if (parent !== owner && !isInBody) {
    const fix = 'Make it a statement of its own in the component, with any condition inside it.';
    throw refusalAt(call, `No hook can be added beside this useEffect. ${fix}`);
  }
  const exit = returnsOf(owner).find(({ end }) => end <= call.pos);
  if (exit) {
    const cause = `The return on line ${lineOf(exit)} can skip this useEffect, which React forbids.`;
    throw refusalAt(call, `${cause} Move it above that return, with the condition inside it.`);
  }
}

export function readEffect(analysis: Analysis, call: ts.CallExpression): Effect {
  const fn = inlineFunction(call.arguments[0]);
  if (!fn) {
    const fix = 'Write it in place, as in useEffect(() => run(), […]).';
    throw refusalAt(call, `The effect's first argument is not a function literal. ${fix}`);
  }
  if (!isReactsHook(analysis, call)) {
    throw refusalAt(call, "This useEffect is not React's. Import it from 'react'.");
  }
  if (isExtracted(analysis, call)) {
    throw refusalAt(call, 'This effect is already extracted: it only fires an event.');
  }
  const owner = enclosingFunction(call);
  const nested = findEffectCalls(analysis).find((other) => isInside(other, fn));
  if (nested) throw refusalAt(nested, 'A hook cannot run inside an effect. Move it out first.');
  if (owner) refuseConditionalHook(call, owner);
  return { call, fn, owner };
}
