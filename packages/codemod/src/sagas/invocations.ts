// Reads what an effect calls, and refuses what might be a saga that cannot be seen.
import { ts } from 'ts-morph';
import { originOf, unwrap } from '../analysis/origins.ts';
import { importOf, isImportBinding, specifierOf } from '../analysis/references.ts';
import { refusalAt } from '../analysis/syntax.ts';
import { argumentsOf, type Invocation } from './effects.ts';
import type { SagaFinder } from './saga-finder.ts';
import { isStable } from './variables.ts';

const ITERATORS = /^(Generator|IterableIterator|Iterator)$/;

export function mayBePromise(type: ts.Type): boolean {
  if (type.isUnion()) return type.types.some(mayBePromise);
  const { Any, Unknown, Instantiable } = ts.TypeFlags;
  return (type.flags & (Any | Unknown | Instantiable)) !== 0 || !!type.getProperty('then');
}

/** `any` and `never` do not count. */
export function isList(checker: ts.TypeChecker, node: ts.Expression): boolean {
  const type = checker.getTypeAtLocation(node);
  const isTyped =
    !(type.flags & (ts.TypeFlags.Any | ts.TypeFlags.Never)) && checker.isArrayLikeType(type);
  return isTyped || ts.isArrayLiteralExpression(originOf(checker, node));
}

export function resultTypesOf(
  checker: ts.TypeChecker,
  { callee, direct, self }: Invocation,
): ts.Type[] {
  if (direct) return [checker.getTypeAtLocation(direct)];
  const method =
    self && ts.isStringLiteral(callee) && checker.getTypeAtLocation(self).getProperty(callee.text);
  const type = method ? checker.getTypeOfSymbol(method) : checker.getTypeAtLocation(callee);
  const results = type.getCallSignatures().map((signature) => signature.getReturnType());
  return results.length > 0 ? results : [checker.getAnyType()];
}

function rootOf(node: ts.Expression): ts.Expression {
  return ts.isPropertyAccessExpression(node) ? rootOf(node.expression) : node;
}

/** A saga that was called as a plain function would silently do nothing. */
export function refuseHiddenSaga(
  { checker, workspace }: SagaFinder,
  value: ts.Expression,
  types: readonly ts.Type[],
): void {
  const isSaga = (type: ts.Type): boolean =>
    type.isUnion()
      ? type.types.some(isSaga)
      : ITERATORS.test(type.symbol?.name ?? '') || !!type.getProperty('@@redux-saga/IO');
  if (types.some(isSaga)) {
    const cause = `"${value.getText().split(/[\r\n(]/)[0]}" gives a saga or an effect whose code cannot be found.`;
    throw refusalAt(value, `${cause} Call a generator function of the project by its name.`);
  }
  const origin = rootOf(originOf(checker, value) as ts.Expression);
  const binding =
    ts.isIdentifier(origin) &&
    checker.getSymbolAtLocation(origin)?.declarations?.find(isImportBinding);
  if (!binding || checker.getSymbolAtLocation(importOf(binding).moduleSpecifier)) return;
  const specifier = specifierOf(importOf(binding));
  if (
    /^node:/.test(specifier) ||
    (!specifier.startsWith('.') && workspace.compiler.canImport(specifier))
  )
    return;
  throw refusalAt(
    value,
    `The module "${specifier}" cannot be found, and "${value.getText()}" may be a saga. Install it, ` +
      'or add its alias to "paths" in tsconfig.json or jsconfig.json.',
  );
}

function checked(finder: SagaFinder, given: Omit<Invocation, 'saga'>): Invocation {
  const invocation = { ...given, saga: finder.sagaAt(given.callee) };
  if (!invocation.saga)
    refuseHiddenSaga(finder, given.callee, resultTypesOf(finder.checker, invocation));
  return invocation;
}

export function directInvocation(finder: SagaFinder, direct: ts.CallExpression): Invocation {
  return checked(finder, { callee: direct.expression, list: direct.arguments, from: 0, direct });
}

/** From an effect's argument at `index`: `fn`, `[self, fn]` or `{ context, fn }`. */
export function invocationAt(
  finder: SagaFinder,
  call: ts.CallExpression,
  index: number,
): Invocation {
  const given = call.arguments[index] && unwrap(call.arguments[index]);
  const field = (name: string): ts.Expression | undefined => {
    const found = (given as ts.ObjectLiteralExpression).properties.find(
      (one) => one.name?.getText() === name,
    );
    return (
      found && (ts.isPropertyAssignment(found) ? found.initializer : (found.name as ts.Identifier))
    );
  };
  const [self, callee] =
    given && ts.isArrayLiteralExpression(given)
      ? given.elements
      : given && ts.isObjectLiteralExpression(given)
        ? [field('context'), field('fn')]
        : [undefined, call.arguments[index]];
  if (!callee || ts.isSpreadElement(callee))
    throw refusalAt(call, 'This effect names no function. Give it one.');
  const isUnclear =
    self &&
    ts.isIdentifier(callee) &&
    finder.checker.getTypeAtLocation(callee).flags & ts.TypeFlags.Any;
  if (isUnclear)
    throw refusalAt(
      callee,
      'This may be a function or the name of a method. Yield the call itself.',
    );
  return checked(finder, { callee, self, list: call.arguments, from: index + 1 });
}

/** Of `apply(self, fn, args)`. */
export function appliedInvocation(finder: SagaFinder, call: ts.CallExpression): Invocation {
  const [self, callee, values] = call.arguments;
  if (!callee) throw refusalAt(call, 'This effect names no function. Give it one.');
  const list = values && ts.isArrayLiteralExpression(values) ? values.elements : undefined;
  return checked(finder, { callee, self, list, from: 0, spread: list ? undefined : values });
}

/** A saga works an argument out once, and the new code would each time that it makes the call. */
export function refuseChangingArguments({ checker }: SagaFinder, target: Invocation): Invocation {
  const changing = argumentsOf(target).find((argument) => !isStable(checker, argument));
  if (!changing) return target;
  throw refusalAt(
    changing,
    'A saga works this argument out once, and a trigger would each time. Put it in a constant.',
  );
}
