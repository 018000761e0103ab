// A unit is the code that one trigger replaces. It is converted whole, or not at all.
import { ts } from 'ts-morph';
import type { Analysis } from '../analysis/analysis.ts';
import { referencesIn } from '../analysis/references.ts';
import { enclosingFunction, isInside, nodesIn, refusalAt } from '../analysis/syntax.ts';
import { CodemodError, outcomeOf } from '../files/refusal.ts';
import { refuseOwnBindings } from '../redux/own-bindings.ts';
import type { Watch } from './effects.ts';
import { readTurn, type Turn } from './loops.ts';
import { readWatch } from './read-effect.ts';
import { CodeReader, type Reading, type Readings } from './reader.ts';
import type { Saga } from './saga-finder.ts';
import { capturedBy, holdsUp, isOnPattern, type ListedWatcher, type StartUp } from './start-up.ts';
import { effectIn, WATCHERS } from './vocabulary.ts';
import { hasExit, isWatcher, type Loop, type WatcherSearch } from './watcher-sites.ts';

/** One watcher, a loop's turn, or all that a saga does when the app starts. */
export type Shape =
  | { readonly kind: 'watch'; readonly watch: Watch; readonly reading: Reading }
  | ({ readonly kind: 'turn' } & Turn)
  | { readonly kind: 'start'; readonly reading: Reading };

export interface Unit {
  readonly analysis: Analysis;
  /** The saga that it is written in, or the file for a list of effects at its top level. */
  readonly owner: Saga | ts.SourceFile;
  /** What the user deletes, in source order. */
  readonly code: readonly ts.Node[];
  readonly shape: Shape | CodemodError;
}

type Part = Pick<Unit, 'code' | 'shape'>;

function watcherPart({ finder }: Readings, { name, call, item }: ListedWatcher): Part {
  const shape = outcomeOf((): Shape => {
    const watch = readWatch(finder, name, call);
    const reader = new CodeReader(finder, []);
    reader.visit(watch.time);
    reader.visitSource(watch.source);
    reader.visitInvocation(watch.worker, 'root');
    return { kind: 'watch', watch, reading: reader.reading };
  });
  return { code: [item], shape };
}

function startShape({ finder }: Readings, owner: Saga, statements: readonly ts.Statement[]): Shape {
  const isMoved = (node: ts.Node): boolean =>
    statements.some((statement) => isInside(node, statement));
  const shared =
    capturedBy(finder.checker, statements) ??
    referencesIn(finder.checker, owner).find(
      ({ node, declaration }) => isMoved(declaration) && !isMoved(node),
    );
  if (shared) {
    const cause = `"${shared.node.text}" belongs to a function, where a trigger cannot reach it.`;
    throw refusalAt(
      shared.node,
      `${cause} Move it to module level, or give the codemod the file that starts this saga.`,
    );
  }
  const reader = new CodeReader(finder, []);
  for (const statement of statements) reader.visit(statement);
  return { kind: 'start', reading: reader.reading };
}

/** For what a saga does besides listing watchers. None if that starts no watcher. */
function restPart(
  readings: Readings,
  owner: Saga,
  rest: readonly ts.Statement[],
  watchersIn: WatcherSearch,
): Part[] {
  if (watchersIn(rest).length === 0) return [];
  const { checker } = readings.finder;
  const loop = rest.at(-1)!;
  const before = rest.slice(0, -1);
  const isAlone =
    isWatcher(checker, loop) &&
    watchersIn(before).length === 0 &&
    !before.some((statement) => holdsUp(checker, statement));
  const turn = isAlone ? outcomeOf(() => readTurn(readings, loop as Loop)) : undefined;
  if (turn instanceof CodemodError) return [{ code: [loop], shape: turn }];
  if (turn)
    return [
      { code: turn.channel ? [turn.channel, loop] : [loop], shape: { kind: 'turn', ...turn } },
    ];
  return [{ code: rest, shape: outcomeOf(() => startShape(readings, owner, rest)) }];
}

/** As in `export const userSagas = [takeEvery(…)]`, for the root saga to yield. */
function topLevelWatchers({ checker, file }: Analysis): ListedWatcher[] {
  return nodesIn(file)
    .filter(ts.isCallExpression)
    .filter((call) => ts.isArrayLiteralExpression(call.parent) && !enclosingFunction(call))
    .flatMap((item) => {
      const effect = effectIn(checker, item);
      const isListed = effect && WATCHERS.includes(effect.name) && isOnPattern(checker, effect);
      return isListed ? { ...effect, item } : [];
    });
}

export function findUnits(
  readings: Readings,
  startUp: StartUp,
  watchersIn: WatcherSearch,
  analysis: Analysis,
): Unit[] {
  const generators = nodesIn(analysis.file).filter(
    (node): node is Saga => readings.finder.isSaga(node) && !!(node as Saga).asteriskToken,
  );
  // In a saga that nothing in sight starts, a loop that ends may just be waiting for a reply.
  const lastingIn =
    (owner: Saga): WatcherSearch =>
    (roots) =>
      watchersIn(roots).filter(
        (one) =>
          startUp.isStartedByName(owner) || ts.isCallExpression(one) || !hasExit(one as Loop),
      );
  const listed = topLevelWatchers(analysis)
    .filter(({ call }) => !startUp.lateListOf(call))
    .map((watcher) => ({
      analysis,
      owner: analysis.file,
      ...watcherPart(readings, watcher),
    }));
  const started = generators
    .filter((owner) => startUp.startsWithApp(owner))
    .flatMap((owner) => {
      const { watchers, rest } = startUp.outlineOf(owner);
      const parts = [
        ...watchers.map((watcher) => watcherPart(readings, watcher)),
        ...restPart(readings, owner, rest, lastingIn(owner)),
      ];
      return parts.map(({ code, shape }) => {
        const borrowed = outcomeOf(() => code.forEach((part) => refuseOwnBindings(owner, part)));
        return { analysis, owner, code, shape: borrowed ?? shape };
      });
    });
  return [...listed, ...started].sort((a, b) => a.code[0]!.pos - b.code[0]!.pos);
}
