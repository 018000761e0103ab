// Tells sagas from other functions. A plain function that returns a saga's call, or an effect, is one too.
import { parse } from 'node:path';
import { ts } from 'ts-morph';
import type { Workspace } from '../analysis/analysis.ts';
import { originOf, unwrap } from '../analysis/origins.ts';
import { isLookup } from '../analysis/references.ts';
import { enclosingFunction, hasModifier, nodesIn, returnsOf } from '../analysis/syntax.ts';
import { toKebabCase } from '../stub/names.ts';
import { effectIn } from './vocabulary.ts';

export type Saga = ts.FunctionLikeDeclaration & { readonly body: ts.ConciseBody };

const COLLECTION_METHOD = /^(map|flatMap|forEach|filter|find|concat|slice|values|get)$/;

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

/** Whether it is `function* name` or `const name = …`, unlike a member of an object or an argument. */
export function isDeclared(saga: ts.Node): boolean {
  return (
    !!declaredNameOf(saga) &&
    (ts.isFunctionDeclaration(saga) || ts.isVariableDeclaration(saga.parent))
  );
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
  readonly #behind = new Map<ts.Node, ts.Node[]>();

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

  /**
   * The sagas and effects that a value holds, is made from, or can give. Within a function, only the
   * names of its own file are followed, or each use of the store would lead to the root saga.
   */
  behind(value: ts.Expression): ts.Node[] {
    const origin = this.#codeOf(value);
    if (!origin) return [];
    if (!this.#behind.has(origin)) this.#behind.set(origin, this.#search(origin));
    return this.#behind.get(origin)!;
  }

  /** The project's code that made a value. For `import * as`, that is a whole file. */
  #codeOf(value: ts.Expression): ts.Node | undefined {
    const origin = originOf(this.checker, value);
    if (ts.isPropertyAccessExpression(origin)) return undefined;
    const code = ts.isIdentifier(origin)
      ? this.checker.getTypeAtLocation(origin).symbol?.valueDeclaration
      : origin;
    const isKnown =
      code && (code === origin || ts.isSourceFile(code)) && !ts.isYieldExpression(code);
    return isKnown && this.workspace.ownFiles.has(code.getSourceFile()) ? code : undefined;
  }

  #search(origin: ts.Node): ts.Node[] {
    const found: ts.Node[] = [];
    const reached = new Set([origin]);
    const visit = (node: ts.Node): void => {
      if (ts.isTypeNode(node) || ts.isImportDeclaration(node)) return;
      if (ts.isCallExpression(node) && /\.run$/.test(node.expression.getText())) return;
      const isFound = this.isSaga(node)
        ? this.hasEffects(node)
        : ts.isCallExpression(node) && effectIn(this.checker, node);
      if (isFound) return void found.push(node);
      const next = isLookup(node) && this.#codeOf(memberChainFrom(node));
      const isNear =
        next && (next.getSourceFile() === node.getSourceFile() || !enclosingFunction(node));
      if (next && (isNear || this.isSaga(next))) reached.add(next);
      node.forEachChild(visit);
    };
    for (const node of reached) visit(node);
    return found;
  }
}

/** `a.b`, for the `a` of `a.b[c]` or of `a.b.map(…)`: as far as the names say what is meant. */
export function memberChainFrom(node: ts.Expression): ts.Expression {
  const { parent } = node;
  const isMember =
    ts.isPropertyAccessExpression(parent) &&
    parent.expression === node &&
    !COLLECTION_METHOD.test(parent.name.text);
  return isMember ? memberChainFrom(parent) : node;
}
