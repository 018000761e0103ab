// A private variable moves with its sagas only if no code that stays behind uses it.
import { ts } from 'ts-morph';
import { chainFrom } from '../analysis/origins.ts';
import { isImportBinding, type Reference } from '../analysis/references.ts';
import { enclosingFunction } from '../analysis/syntax.ts';
import type { CodemodError } from '../files/refusal.ts';
import {
  isPrivateDeclaration,
  neededOnlyBy,
  reachedFrom,
  topStatementOf,
} from '../redux/module-level.ts';
import { sharedStateRefusal, stateOf, type State } from '../redux/module-state.ts';
import type { Saga, SagaFinder } from './saga-finder.ts';
import { SHARE_A_PROMISE } from './strays.ts';
import type { Unit } from './units.ts';
import { holdsTask } from './variables.ts';
import { sagaFilesOf } from './watcher-sites.ts';

/** The top-level statements that still run once `removed` are gone, each with one that leads to it. */
function liveStatements(
  finder: SagaFinder,
  removed: ReadonlySet<ts.Node>,
  converted: ReadonlySet<Saga>,
): Map<ts.Node, ts.Node> {
  const holders = new Set(
    [...converted].filter((saga) => !enclosingFunction(saga)).map(topStatementOf),
  );
  const roots = sagaFilesOf(finder)
    .flatMap((file) => file.statements)
    .filter(
      (statement) =>
        !holders.has(statement) &&
        !isPrivateDeclaration(statement) &&
        !ts.isImportDeclaration(statement),
    );
  return reachedFrom(finder.checker, roots, removed, ({ node, declaration }) => {
    const saga = finder.sagaAt(chainFrom(node));
    // A list of sagas, or an export, runs none of them.
    if (saga) return enclosingFunction(node) || !converted.has(saga) ? saga : undefined;
    return isImportBinding(declaration) ? undefined : declaration;
  });
}

/** Gives a check of the uses of private state, for when these units are converted. */
export function createStateCheck(
  finder: SagaFinder,
): (
  units: readonly Unit[],
  converted: ReadonlySet<Saga>,
) => (use: Reference) => CodemodError | undefined {
  const states = new Map<ts.Declaration, State>();
  return (units, converted) => {
    const removed = units.flatMap(({ code }) => code);
    let live: Map<ts.Node, ts.Node> | undefined;
    return (use) => {
      const { declaration, node } = use;
      const analysis = finder.workspace.analysisOf(declaration);
      if (!states.has(declaration)) states.set(declaration, stateOf(analysis, declaration));
      const statement = topStatementOf(declaration);
      const state = states.get(declaration);
      if (state === 'none') return undefined;
      if (state === 'own') {
        const user = (live ??= liveStatements(finder, new Set(removed), converted)).get(statement);
        return (
          user &&
          sharedStateRefusal(
            use,
            user,
            holdsTask(finder.checker, node) ? SHARE_A_PROMISE : undefined,
          )
        );
      }
      // Making it runs code, so the old one must be deleted.
      const own = removed.filter((part) => part.getSourceFile() === analysis.file);
      return neededOnlyBy(analysis, own).includes(statement) ? undefined : sharedStateRefusal(use);
    };
  };
}
