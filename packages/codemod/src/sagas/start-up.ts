// A trigger listens from the start, so only what a saga starts with the app can become one.
import { ts } from 'ts-morph';
import { unwrap } from '../analysis/origins.ts';
import { isLookup, referencesIn, type Reference } from '../analysis/references.ts';
import { enclosingFunction, isInside, nodesIn, returnsOf } from '../analysis/syntax.ts';
import { isModuleLevel, isPrivateDeclaration, topStatementOf } from '../redux/module-level.ts';
import {
  isDeclared,
  memberChainFrom,
  resultsOf,
  type Saga,
  type SagaFinder,
} from './saga-finder.ts';
import { sourceOf } from './sources.ts';
import { effectIn, WATCHERS, type EffectCall } from './vocabulary.ts';
import {
  jumpsOutOf,
  sagaAround,
  sagaFilesOf,
  startsIn,
  type Start,
  type WatcherSearch,
} from './watcher-sites.ts';

const NEVER_WAITING = [
  ...WATCHERS,
  'put',
  'select',
  'fork',
  'spawn',
  'cancel',
  'actionChannel',
  'getContext',
  'setContext',
];

export interface ListedWatcher extends EffectCall {
  /** The statement that it is, or its item in an `all`. */
  readonly item: ts.Node;
}

/** A saga's body: the statements that only list watchers and other sagas, and the rest. */
export interface Outline {
  readonly watchers: ListedWatcher[];
  /** The calls by which it starts other sagas at once, for good. */
  readonly starts: Set<ts.Node>;
  readonly rest: ts.Statement[];
}

interface Listing {
  readonly watchers: ListedWatcher[];
  readonly starts: ts.Node[];
  readonly blocks: boolean;
}

/** The first name that code takes from a function around it. */
export function capturedBy(
  checker: ts.TypeChecker,
  roots: readonly ts.Node[],
): Reference | undefined {
  return roots
    .flatMap((root) => referencesIn(checker, root))
    .find(
      ({ declaration }) =>
        !isModuleLevel(declaration) && !roots.some((root) => isInside(declaration, root)),
    );
}

export function isOnPattern(checker: ts.TypeChecker, { name, call }: EffectCall): boolean {
  return sourceOf(checker, call.arguments[name.startsWith('take') ? 0 : 1]).kind === 'pattern';
}

function isWaitOf(checker: ts.TypeChecker, saga: ts.Node | undefined, node: ts.Node): boolean {
  return (
    ts.isYieldExpression(node) &&
    enclosingFunction(node) === saga &&
    !NEVER_WAITING.includes(effectIn(checker, node)?.name ?? '')
  );
}

/** Whether what follows a statement starts later than it, or may not start. */
export function holdsUp(checker: ts.TypeChecker, statement: ts.Statement): boolean {
  const isWait = (node: ts.Node): boolean => isWaitOf(checker, enclosingFunction(statement), node);
  return (
    ts.isReturnStatement(statement) ||
    jumpsOutOf(statement).length > 0 ||
    nodesIn(statement).some(isWait)
  );
}

/** Whether what a node holds may not start, or may be stopped. */
function isUncertain(checker: ts.TypeChecker, node: ts.Node): boolean {
  if (ts.isYieldExpression(node))
    return !ts.isExpressionStatement(node.parent) && !ts.isReturnStatement(node.parent);
  if (ts.isBinaryExpression(node)) return /^(&&|\|\||\?\?)$/.test(node.operatorToken.getText());
  if (ts.isCallExpression(node)) return effectIn(checker, node)?.name === 'race';
  return ts.isIfStatement(node) || ts.isConditionalExpression(node) || ts.isSwitchStatement(node);
}

export class StartUp {
  readonly #finder: SagaFinder;
  readonly #watchersIn: WatcherSearch;
  readonly #starts = new Map<Saga, Start[]>();
  /** The places in sagas where one is reached as a value, as in `sagas.map(fork)`. */
  readonly #mentions = new Map<ts.Node, ts.Node[]>();
  readonly #outlines = new Map<Saga, Outline>();
  readonly #answers = new Map<Saga, boolean>();

  constructor(finder: SagaFinder, watchersIn: WatcherSearch) {
    this.#finder = finder;
    this.#watchersIn = watchersIn;
    for (const start of sagaFilesOf(finder).flatMap((file) => startsIn(finder, file))) {
      if (!this.#starts.has(start.saga)) this.#starts.set(start.saga, []);
      this.#starts.get(start.saga)!.push(start);
    }
    const names = sagaFilesOf(finder).flatMap(nodesIn).filter(isLookup);
    for (const name of names.filter((one) => sagaAround(finder, one)?.asteriskToken)) {
      const value = memberChainFrom(name);
      const saga = finder.sagaAt(value);
      const isStart = saga && this.#starts.get(saga)?.some(({ call }) => call === value.parent);
      for (const held of isStart ? [] : finder.behind(value)) {
        this.#mentions.set(held, [...(this.#mentions.get(held) ?? []), name]);
      }
    }
  }

  /** A saga that nothing in sight starts is taken to be run with the app. */
  startsWithApp(saga: Saga): boolean {
    if (!this.#answers.has(saga)) {
      this.#answers.set(saga, false);
      const isListed = ({ call }: Start): boolean => {
        const starter = sagaAround(this.#finder, call);
        return starter
          ? this.outlineOf(starter).starts.has(call) && this.startsWithApp(starter)
          : !this.#lateUseOf(call);
      };
      const isStarted = (this.#starts.get(saga) ?? []).every(isListed) && !this.#lateUseOf(saga);
      this.#answers.set(saga, isStarted && !this.#isUnused(saga));
    }
    return this.#answers.get(saga)!;
  }

  /** The place that starts a saga or a listed effect, or what starts that, and not with the app. */
  lateListOf(held: ts.Node): ts.Node | undefined {
    const reached = new Set([held]);
    for (const one of reached) {
      const list = this.#lateUseOf(one);
      if (list) return list;
      for (const { call } of this.#starts.get(one as Saga) ?? [])
        reached.add(sagaAround(this.#finder, call) ?? call);
    }
    return undefined;
  }

  /** The places of the starts that lead to a saga from the root. They sort as the sagas begin. */
  pathTo(saga: Saga): number[] {
    const call = this.#starts.get(saga)?.[0]?.call;
    const starter = call && sagaAround(this.#finder, call);
    return starter ? [...this.pathTo(starter), call.pos] : [];
  }

  isStartedByName(saga: Saga): boolean {
    return this.#starts.has(saga);
  }

  outlineOf(saga: Saga): Outline {
    if (!this.#outlines.has(saga)) this.#outlines.set(saga, this.#readOutline(saga));
    return this.#outlines.get(saga)!;
  }

  #lateUseOf(held: ts.Node): ts.Node | undefined {
    const { checker } = this.#finder;
    const isEffect = ts.isCallExpression(held) && effectIn(checker, held);
    if (isEffect && ts.findAncestor(held, (node) => isUncertain(checker, node))) return held;
    return this.#mentions.get(held)?.find((name) => !this.#isReachedAtOnce(name));
  }

  /** Whether a saga of the app's start comes to this place before any wait, and keeps no task from it. */
  #isReachedAtOnce(place: ts.Node): boolean {
    const { checker } = this.#finder;
    const starter = sagaAround(this.#finder, place)!;
    const isLate = [
      ...nodesIn(starter.body).filter((node) => isWaitOf(checker, starter, node)),
      ...returnsOf(starter),
    ].some(({ end }) => end <= place.pos);
    return (
      !isLate &&
      !ts.findAncestor(place, (node) => (node === starter ? 'quit' : isUncertain(checker, node))) &&
      this.startsWithApp(starter)
    );
  }

  #isUnused(saga: Saga): boolean {
    const declaration = ts.isVariableDeclaration(saga.parent) ? saga.parent : saga;
    if (!isDeclared(saga) || enclosingFunction(saga) || !isPrivateDeclaration(topStatementOf(saga)))
      return false;
    const { references } = this.#finder.workspace.analysisOf(saga);
    return !this.#starts.has(saga) && !references.some((use) => use.declaration === declaration);
  }

  #readOutline(saga: Saga): Outline {
    if (!saga.asteriskToken) return { watchers: [], starts: new Set(resultsOf(saga)), rest: [] };
    const { statements } = saga.body as ts.Block;
    const [only] = statements;
    // A `catch` that only logs can go, as errors reach `onError`.
    const guarded =
      statements.length === 1 &&
      ts.isTryStatement(only!) &&
      !only.finallyBlock &&
      !nodesIn(only.catchClause!).some(ts.isYieldExpression) &&
      this.#sort(only.tryBlock.statements);
    return guarded && guarded.rest.length === 0 ? guarded : this.#sort(statements);
  }

  #sort(statements: readonly ts.Statement[]): Outline {
    const outline: Outline = { watchers: [], starts: new Set(), rest: [] };
    let isHeldUp = false;
    for (const statement of statements) {
      const value =
        !isHeldUp && ts.isExpressionStatement(statement) && unwrap(statement.expression);
      const listing = value && ts.isYieldExpression(value) && this.#listingOf(value, statement);
      if (listing && (!listing.blocks || statement === statements.at(-1))) {
        outline.watchers.push(...listing.watchers);
        for (const start of listing.starts) outline.starts.add(start);
      } else {
        outline.rest.push(statement);
        isHeldUp ||= holdsUp(this.#finder.checker, statement);
      }
    }
    return outline;
  }

  #listingOf(given: ts.Expression, item: ts.Node): Listing | undefined {
    const { checker } = this.#finder;
    const value = unwrap(given);
    const call = ts.isYieldExpression(value) ? value.expression && unwrap(value.expression) : value;
    if (!call || !ts.isCallExpression(call)) return undefined;
    const name = effectIn(checker, call)?.name;
    if (name === 'all') return this.#listingOfAll(call.arguments[0]);
    if (name && WATCHERS.includes(name)) {
      const isAlone = isOnPattern(checker, { name, call }) && !capturedBy(checker, [call]);
      return isAlone ? { watchers: [{ name, call, item }], starts: [], blocks: false } : undefined;
    }

    const [callee, ...values] = name ? call.arguments : [call.expression, ...call.arguments];
    const saga =
      callee &&
      values.length === 0 &&
      /^(fork|spawn|call|)$/.test(name ?? '') &&
      this.#finder.sagaAt(callee);
    if (!saga) return undefined;
    const delegates = !name && ts.isYieldExpression(value) && !!value.asteriskToken;
    const blocks = delegates ? this.#blocks(saga) : name !== 'fork' && name !== 'spawn';
    return { watchers: [], starts: [call], blocks };
  }

  #blocks(saga: Saga): boolean {
    return (
      !ts.isBlock(saga.body) ||
      saga.body.statements.some((statement) => holdsUp(this.#finder.checker, statement))
    );
  }

  #listingOfAll(container: ts.Expression | undefined): Listing | undefined {
    if (
      !container ||
      !(ts.isArrayLiteralExpression(container) || ts.isObjectLiteralExpression(container))
    )
      return undefined;
    const items: readonly ts.Node[] = ts.isArrayLiteralExpression(container)
      ? container.elements
      : container.properties;
    const listings: Listing[] = [];
    for (const item of items) {
      const listing = this.#listingOf(
        ts.isPropertyAssignment(item) ? item.initializer : (item as ts.Expression),
        item,
      );
      // Other work beside the watchers stays where it is.
      if (!listing && this.#watchersIn([item]).length > 0) return undefined;
      listings.push(listing ?? { watchers: [], starts: [], blocks: true });
    }
    return {
      watchers: listings.flatMap(({ watchers }) => watchers),
      starts: listings.flatMap(({ starts }) => starts),
      blocks: listings.some(({ blocks }) => blocks),
    };
  }
}
