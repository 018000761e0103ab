import { ts } from 'ts-morph';
import { isImportBinding, isLookup, referenceAt, type Reference } from '../analysis/references.ts';
import { refusalAt, rootDeclarationOf } from '../analysis/syntax.ts';
import { CodemodError, outcomeOf } from '../files/refusal.ts';
import { isExportedByName, isModuleLevel } from '../redux/module-level.ts';
import { refuseOwnBindings } from '../redux/own-bindings.ts';
import {
  argumentsOf,
  effectsWithin,
  type Effect,
  type Invocation,
  type Source,
} from './effects.ts';
import { choicesOf, readEffect } from './read-effect.ts';
import { isDeclared, resultsOf, type Saga, type SagaFinder } from './saga-finder.ts';
import {
  refuseJoinedCancel,
  refuseSharedTask,
  refuseStrayName,
  refuseTaskMember,
} from './strays.ts';
import { effectIn } from './vocabulary.ts';

/** A saga runs within its caller's task, or in one of its own that may be cancelled, or in the run's. */
export type LinkKind = 'call' | 'delegate' | 'child' | 'root';

/** What some code does: a saga, a watcher, or a private declaration that one of them uses. */
export interface Reading {
  /** Each `yield`, and each returned effect of a plain function. */
  readonly sites: Map<ts.Node, Effect>;
  readonly links: { readonly saga: Saga; readonly kind: LinkKind }[];
  /** Of its file's private declarations, other than sagas. */
  readonly uses: Reference[];
}

export function effectsOf({ sites }: Reading): Effect[] {
  return [...sites.values()].flatMap(effectsWithin);
}

/** Fills one reading. Every method throws a `CodemodError` for code that cannot be converted. */
export class CodeReader {
  readonly reading: Reading = { sites: new Map(), links: [], uses: [] };
  readonly #finder: SagaFinder;
  /** In a saga, every `yield` is a site; in a plain function, these results are. */
  readonly #results: readonly ts.Node[] | undefined;

  constructor(finder: SagaFinder, results: readonly ts.Node[] | undefined) {
    this.#finder = finder;
    this.#results = results;
  }

  visit(root: ts.Node | undefined, skipped?: Pick<ReadonlySet<ts.Node>, 'has'>): void {
    const finder = this.#finder;
    const step = (node: ts.Node): void => {
      if (skipped?.has(node)) return;
      if (this.#results && ts.isYieldExpression(node))
        return this.#readSite(node, node.expression, !!node.asteriskToken);
      if (this.#results?.includes(node)) return this.#readSite(node, node as ts.Expression, true);
      if (this.#results && ts.isFunctionLike(node) && (node as Saga).asteriskToken)
        return this.#readLocal(node as Saga);
      const reference = isLookup(node) && referenceAt(finder.checker, node);
      if (reference) this.#readName(reference);
      refuseTaskMember(finder.checker, node);
      node.forEachChild(step);
    };
    if (root) step(root);
  }

  visitSource(source: Source): void {
    if (source.kind !== 'inbox') this.visit(source.node);
  }

  visitInvocation(target: Invocation, kind: LinkKind): void {
    const { saga, callee, self, spread, direct } = target;
    if (saga) this.reading.links.push({ saga, kind });
    else [callee, self].forEach((part) => this.visit(part));
    // Only a yield runs an effect. A call or a fork would give it back as a value.
    if (
      saga &&
      !saga.asteriskToken &&
      !direct &&
      resultsOf(saga).some((result) => effectIn(this.#finder.checker, result))
    ) {
      throw refusalAt(
        callee,
        'This function returns an effect, which nothing yields. Make it a generator.',
      );
    }
    [...argumentsOf(target), spread].forEach((part) => this.visit(part));
  }

  #readLocal(saga: Saga): void {
    if (!isDeclared(saga))
      throw refusalAt(saga, 'This generator is used as a value. Give it straight to an effect.');
    this.reading.links.push({ saga, kind: 'child' });
  }

  #readName(reference: Reference): void {
    const { declaration, node } = reference;
    const isPrivate =
      isModuleLevel(declaration) &&
      !isImportBinding(declaration) &&
      !isExportedByName(this.#finder.workspace.analysisOf(node), reference);
    refuseStrayName(this.#finder, reference, isPrivate);
    if (isPrivate) this.reading.uses.push(reference);
  }

  #readSite(site: ts.Node, operand: ts.Expression | undefined, delegates: boolean): void {
    const effect = readEffect(this.#finder, operand, delegates);
    refuseSharedTask(this.#finder, site, effect);
    this.reading.sites.set(site, effect);
    this.#visitEffect(effect, false);
  }

  #visitEffect(effect: Effect, isBranch: boolean): void {
    refuseJoinedCancel(this.#finder.checker, effect);
    switch (effect.kind) {
      case 'call':
        return this.visitInvocation(
          effect.target,
          isBranch ? 'child' : effect.delegates ? 'delegate' : 'call',
        );
      case 'fork':
      case 'spawn':
        return this.visitInvocation(effect.target, 'child');
      case 'retry':
        effect.call.arguments.slice(0, 2).forEach((part) => this.visit(part));
        return this.visitInvocation(effect.target, 'call');
      case 'watch':
        this.visitSource(effect.source);
        return this.visitInvocation(effect.worker, 'child');
      case 'take':
        return this.visitSource(effect.source);
      case 'all':
      case 'race':
        this.visit(effect.container, effect.branches);
        return effect.branches.forEach((branch) => this.#visitEffect(branch, true));
      case 'value': {
        const choices = effect.node ? choicesOf(this.#finder, effect.node) : [];
        for (const choice of choices) this.#readSite(choice, choice, false);
        return this.visit(effect.node, new Set(choices));
      }
      case 'promises':
        return this.visit(effect.node);
      case 'actionChannel':
        return this.visit(effect.call.arguments[0]);
      case 'flush':
        return;
      default:
        return effect.call.arguments.forEach((part) => this.visit(part));
    }
  }
}

/** Reads each saga and each private declaration once. */
export class Readings {
  readonly finder: SagaFinder;
  readonly #known = new Map<ts.Node, Reading | CodemodError>();

  constructor(finder: SagaFinder) {
    this.finder = finder;
  }

  ofSaga(saga: Saga): Reading {
    return this.#once(saga.body, () => {
      refuseOwnBindings(saga);
      const results = saga.asteriskToken
        ? []
        : resultsOf(saga).filter((result) => this.finder.isStep(result));
      const reader = new CodeReader(this.finder, results);
      [...saga.parameters, saga.body].forEach((part) => reader.visit(part));
      return reader.reading;
    });
  }

  ofDeclaration(declaration: ts.Declaration): Reading {
    const root = rootDeclarationOf(declaration);
    return this.#once(root, () => {
      const reader = new CodeReader(this.finder, undefined);
      reader.visit(root);
      return reader.reading;
    });
  }

  /** Every saga and private declaration that some code leads to. Throws the first refusal among them. */
  reachedFrom(start: Reading): { sagas: Set<Saga>; uses: Reference[] } {
    const readings = new Set([start]);
    const sagas = new Set<Saga>();
    for (const { links, uses } of readings) {
      for (const { saga } of links) {
        sagas.add(saga);
        readings.add(this.ofSaga(saga));
      }
      for (const { declaration } of uses) readings.add(this.ofDeclaration(declaration));
    }
    return { sagas, uses: [...readings].flatMap(({ uses }) => uses) };
  }

  #once(key: ts.Node, read: () => Reading): Reading {
    if (!this.#known.has(key)) this.#known.set(key, outcomeOf(read));
    const known = this.#known.get(key)!;
    if (known instanceof CodemodError) throw known;
    return known;
  }
}
