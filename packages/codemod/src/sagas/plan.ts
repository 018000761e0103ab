import { ts } from 'ts-morph';
import type { Workspace } from '../analysis/analysis.ts';
import { refuseCommonJs } from '../analysis/common-js.ts';
import type { Reference } from '../analysis/references.ts';
import { nodesIn, placeOf, refusalAt } from '../analysis/syntax.ts';
import { CodemodError, outcomeOf } from '../files/refusal.ts';
import { exportedTypesOf, rootStateAmong } from '../redux/store-types.ts';
import { compileRefusal, findNewErrors } from '../redux/verify.ts';
import { writeDraft, type Draft, type DraftOptions } from './drafts.ts';
import type { Accepted } from './layout.ts';
import { Readings } from './reader.ts';
import { SagaFinder } from './saga-finder.ts';
import { createStateCheck } from './shared-state.ts';
import { StartUp } from './start-up.ts';
import { findUnits, type Unit } from './units.ts';
import { createWatcherSearch, isWatcher, sagaAround } from './watcher-sites.ts';

export interface Plan extends Pick<Draft, 'modules' | 'triggers'> {
  /** Each watcher in the given files, with the unit that converts it or the reason why none does. */
  readonly watchers: ReadonlyMap<ts.Node, Accepted | CodemodError>;
}

interface Candidate extends Accepted {
  /** Of private declarations, in all code that it reaches. */
  readonly uses: readonly Reference[];
}

/** Why no unit holds a watcher. `list` is the place that starts it late, if one does. */
function startRefusal(watcher: ts.Node, list: ts.Node | undefined): CodemodError {
  if (!list) {
    return refusalAt(
      watcher,
      'In the given files, nothing is seen to start this watcher with the app and leave it running. ' +
        'Add the file that starts it, fork it there by name, or write a trigger with "when" by hand.',
    );
  }
  const cause =
    `The list at ${placeOf(list)} may start this watcher late, skip it or cancel it, ` +
    'and a trigger listens from the start. Fork it there by name.';
  const otherFix =
    ' Or run the codemod without the files that start it, and add a "when" if it must not always listen.';
  const isApart = list.getSourceFile() !== watcher.getSourceFile();
  return refusalAt(watcher, isApart ? cause + otherFix : cause);
}

/** Whether a unit needs the function, the trigger or the file that `origin` stands for. */
function dependsOn({ code, sagas, analysis }: Accepted, origin: ts.Node): boolean {
  return (
    code[0] === origin ||
    analysis.file === origin ||
    [...sagas].some((saga) => saga === origin || saga.getSourceFile() === origin)
  );
}

/** Watchers of one action answer in the order in which they began, and triggers in that of the wiring. */
function inStartOrder(triggers: Draft['triggers'], startUp: StartUp): Draft['triggers'] {
  const paths = new Map(
    triggers.map(({ unit }) => {
      const path = unit && !ts.isSourceFile(unit.owner) ? startUp.pathTo(unit.owner) : [];
      // Where no root is in sight, the order of the files is all that is known.
      const isInSight =
        path.length > 0 ||
        (!!unit && !ts.isSourceFile(unit.owner) && startUp.outlineOf(unit.owner).starts.size > 0);
      return [unit, isInSight ? [...path, unit!.code[0]!.pos] : [Infinity]];
    }),
  );
  return [...triggers].sort((a, b) => {
    const other = paths.get(b.unit)!;
    return (
      paths
        .get(a.unit)!
        .map((place, depth) => place - (other[depth] ?? 0))
        .find(Boolean) ?? 0
    );
  });
}

/** Works out and compiles a trigger for each unit that can have one. Writes nothing. */
export function planMigration(workspace: Workspace, foldersFor: DraftOptions['foldersFor']): Plan {
  const finder = new SagaFinder(workspace);
  const readings = new Readings(finder);
  const watchersIn = createWatcherSearch(finder);
  const startUp = new StartUp(finder, watchersIn);
  const stateCheckFor = createStateCheck(finder);
  const options = {
    readings,
    foldersFor,
    state: rootStateAmong(exportedTypesOf(workspace)),
    loose: new Set<ts.Node>(),
  };
  const refused = new Map<Unit, CodemodError>();

  for (const analysis of workspace.given)
    if (/\byield\b/.test(analysis.source.text)) refuseCommonJs(analysis);
  let candidates = workspace.given
    .flatMap((analysis) => findUnits(readings, startUp, watchersIn, analysis))
    .flatMap((unit): Candidate[] => {
      const { shape } = unit;
      const reached =
        shape instanceof CodemodError
          ? shape
          : outcomeOf(() => ({ shape, ...readings.reachedFrom(shape.reading) }));
      if (reached instanceof CodemodError) refused.set(unit, reached);
      return reached instanceof CodemodError ? [] : [{ ...unit, ...reached }];
    });

  /** Returns whether any was. */
  function refuse(reasonFor: (unit: Candidate) => CodemodError | undefined): boolean {
    const before = candidates.length;
    candidates = candidates.filter((unit) => {
      const reason = reasonFor(unit);
      if (reason) refused.set(unit, reason);
      return !reason;
    });
    return candidates.length < before;
  }

  function refuseSharedState(): boolean {
    const check = stateCheckFor(candidates, new Set(candidates.flatMap(({ sagas }) => [...sagas])));
    return refuse(({ uses }) => uses.map(check).find(Boolean));
  }

  /** Code that does not compile gets a second try with the looser types of a saga. */
  function refusalsOf(draft: Draft): ReadonlyMap<ts.Node, CodemodError> | 'again' {
    if (draft.refusals.size > 0) return draft.refusals;
    const errors = findNewErrors(workspace, draft.modules).map(({ module, origin, message }) => {
      const isWritten =
        origin && (finder.isSaga(origin) || candidates.some(({ code }) => code[0] === origin));
      return { origin: isWritten ? origin : module.analysis.file, isWritten, message };
    });
    const strict = errors.filter(
      ({ origin, isWritten }) => isWritten && !options.loose.has(origin),
    );
    for (const { origin } of strict) options.loose.add(origin);
    if (strict.length > 0) return 'again';
    return new Map(
      errors
        .reverse()
        .map(({ origin, message }) => [origin, refusalAt(origin, compileRefusal(message))]),
    );
  }

  function settle(): Draft {
    for (;;) {
      while (refuseSharedState());
      const draft = writeDraft(candidates, options);
      const refusals = refusalsOf(draft);
      if (
        refusals !== 'again' &&
        !refuse((unit) => [...refusals].find(([origin]) => dependsOn(unit, origin))?.[1])
      )
        return draft;
    }
  }

  const { modules, triggers } = settle();
  const outcomes = new Map<ts.Node, Accepted | CodemodError>();
  for (const [unit, outcome] of [...refused, ...candidates.map((unit) => [unit, unit] as const)]) {
    for (const watcher of watchersIn(unit.code)) outcomes.set(watcher, outcome);
  }
  const watchers = workspace.given
    .flatMap(({ file }) => nodesIn(file))
    .filter((node) => isWatcher(workspace.checker, node));
  const outcomeFor = (watcher: ts.Node): Accepted | CodemodError => {
    const held = sagaAround(finder, watcher) ?? watcher;
    return outcomes.get(watcher) ?? startRefusal(watcher, startUp.lateListOf(held));
  };
  return {
    modules,
    triggers: inStartOrder(triggers, startUp),
    watchers: new Map(watchers.map((watcher) => [watcher, outcomeFor(watcher)])),
  };
}
