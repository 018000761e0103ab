// Tells sagas from other functions. A plain function that returns a saga's call, or an effect, is one too.
import { parse } from 'node:path';
import { ts } from 'ts-morph';
import type { Workspace } from '../analysis/analysis.ts';
import { originOf, unwrap } from '../analysis/origins.ts';
import { hasModifier, nodesIn, returnsOf } from '../analysis/syntax.ts';
import { toKebabCase } from '../stub/names.ts';
import { effectIn } from './vocabulary.ts';

export type Saga = ts.FunctionLikeDeclaration & { readonly body: ts.ConciseBody };

export function resultsOf(fn: Saga): ts.Expression[] {
  const results = ts.isBlock(fn.body)
    ? returnsOf(fn).flatMap((one) => one.expression ?? [])
    : [fn.body];
  return results.map(unwrap);
}

/** What a file is about: its name, or its folder's where the name says nothing. */
export function subjectOf({ fileName }: ts.SourceFile): string {
  const { name, dir } = parse(fileName);
  return /^(index|sagas?)$/.test(name) ? parse(dir).name : name;
}

export function declaredNameOf(fn: ts.Node): string | undefined {
  const holder = ts.isFunctionDeclaration(fn) || ts.isMethodDeclaration(fn) ? fn : fn.parent;
  const isNamed =
    holder === fn || ts.isVariableDeclaration(holder) || ts.isPropertyAssignment(holder);
  const name = isNamed ? (holder as ts.NamedDeclaration).name : (fn as ts.FunctionExpression).name;
  return name && ts.isIdentifier(name) ? name.text : undefined;
}

export function nameOf(saga: ts.Node): string {
  const words = toKebabCase(subjectOf(saga.getSourceFile())).replace(/^\P{L}+/u, '');
  return (
    declaredNameOf(saga) ??
    `${words.replace(/-(.)/gu, (_, letter: string) => letter.toUpperCase())}Saga`
  );
}

/** Remembers answers. A question that leads back to itself gets `false`. */
function remembering<Key>(answer: (key: Key) => boolean): (key: Key) => boolean {
  const answers = new Map<Key, boolean>();
  return (key) => {
    if (!answers.has(key)) answers.set(key, false).set(key, answer(key));
    return answers.get(key)!;
  };
}

export class SagaFinder {
  readonly workspace: Workspace;
  readonly checker: ts.TypeChecker;

  constructor(workspace: Workspace) {
    this.workspace = workspace;
    this.checker = workspace.checker;
  }

  readonly isSaga = remembering((node: ts.Node): boolean => {
    const fn = node as Saga;
    if (!ts.isFunctionLike(node) || !fn.body || hasModifier(fn, ts.ModifierFlags.Async))
      return false;
    if (!this.workspace.ownFiles.has(node.getSourceFile())) return false;
    return !!fn.asteriskToken || resultsOf(fn).some((result) => this.isStep(result));
  });

  /** A generator without effects may be an ordinary iterator. */
  readonly hasEffects = remembering((saga: ts.Node): boolean =>
    nodesIn(saga)
      .filter(ts.isCallExpression)
      .some((call) => {
        const callee = this.sagaAt(call.expression);
        return effectIn(this.checker, call) || (callee && this.hasEffects(callee));
      }),
  );

  readonly #holdsSagas = remembering((node: ts.Node): boolean => {
    const parts = ts.isArrayLiteralExpression(node)
      ? node.elements
      : ts.isObjectLiteralExpression(node)
        ? node.properties
        : [];
    return parts.some((part) => {
      const value = ts.isPropertyAssignment(part)
        ? part.initializer
        : ts.isShorthandPropertyAssignment(part)
          ? part.name
          : ts.isSpreadElement(part) || ts.isSpreadAssignment(part)
            ? part.expression
            : part;
      const origin = originOf(this.checker, value as ts.Expression);
      return this.isSaga(origin) ? this.hasEffects(origin) : this.#holdsSagas(origin);
    });
  });

  sagaAt(node: ts.Expression): Saga | undefined {
    const origin = originOf(this.checker, node);
    return this.isSaga(origin) ? (origin as Saga) : undefined;
  }

  /** Whether it makes an effect or calls a saga. */
  isStep(node: ts.Expression): boolean {
    return (
      ts.isCallExpression(node) && !!(effectIn(this.checker, node) ?? this.sagaAt(node.expression))
    );
  }

  /** Whether it is a list, an object or a module with sagas in it. */
  holdsSagas(node: ts.Expression): boolean {
    const origin = originOf(this.checker, node);
    const module =
      ts.isIdentifier(origin) && this.checker.getTypeAtLocation(origin).symbol?.valueDeclaration;
    if (!module || !ts.isSourceFile(module)) return this.#holdsSagas(origin);
    return module.statements.some((statement) =>
      nodesIn(statement).some((part) => this.isSaga(part) && this.hasEffects(part)),
    );
  }
}
