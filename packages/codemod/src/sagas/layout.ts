// Which new files there are: one beside each file that has a watcher or a saga of theirs.
import { parse } from 'node:path';
import type { ts } from 'ts-morph';
import type { Analysis } from '../analysis/analysis.ts';
import { isImportBinding, referenceAt } from '../analysis/references.ts';
import { enclosingFunction } from '../analysis/syntax.ts';
import { planMove } from '../moving/move.ts';
import { NewModule } from '../redux/new-module.ts';
import { namesBoundIn } from '../redux/own-bindings.ts';
import type { NamedType } from '../redux/store-types.ts';
import { effectsOf, type Reading, type Readings } from './reader.ts';
import { isDeclared, nameOf, type Saga } from './saga-finder.ts';
import type { Shape, Unit } from './units.ts';
import { effectNameOf } from './vocabulary.ts';
import { replaceTypes } from './write-code.ts';

/** A unit that is to be converted, with the sagas that it runs. */
export interface Accepted extends Unit {
  readonly shape: Shape;
  readonly sagas: ReadonlySet<Saga>;
}

export interface LayoutOptions {
  readonly readings: Readings;
  readonly state: NamedType | undefined;
  foldersFor(sources: readonly Analysis[]): (source: Analysis) => string;
}

interface Contents {
  readonly units: Accepted[];
  /** Those that no other holds. */
  readonly sagas: Saga[];
  /** Those that another file runs. */
  readonly exported: Set<Saga>;
  spawns: boolean;
}

export interface FileLayout extends Contents {
  readonly module: NewModule;
  /** The source file's names that the new one may have too. */
  readonly taken: ReadonlySet<string>;
  readonly sagaNames: ReadonlyMap<Saga, string>;
}

function contentsByFile(readings: Readings, units: readonly Accepted[]): Map<Analysis, Contents> {
  const files = new Map<Analysis, Contents>();
  function contentsAt(node: ts.Node): Contents {
    const analysis = readings.finder.workspace.analysisOf(node);
    if (!files.has(analysis))
      files.set(analysis, { units: [], sagas: [], exported: new Set(), spawns: false });
    return files.get(analysis)!;
  }
  function noteNeedsOf(code: ts.Node, reading: Reading): void {
    contentsAt(code).spawns ||= effectsOf(reading).some(({ kind }) => kind === 'spawn');
    for (const { saga } of reading.links) {
      if (saga.getSourceFile() !== code.getSourceFile()) contentsAt(saga).exported.add(saga);
    }
  }

  for (const unit of units) contentsAt(unit.owner).units.push(unit);
  for (const { owner, shape } of units) noteNeedsOf(owner, shape.reading);
  for (const saga of new Set(units.flatMap(({ sagas }) => [...sagas]))) {
    if (!enclosingFunction(saga)) contentsAt(saga).sagas.push(saga);
    noteNeedsOf(saga, readings.ofSaga(saga));
  }
  return files;
}

/** Without the imports of effects and sagas, which are gone. */
function namesKept({ finder }: Readings, { checker, file }: Analysis): Set<string> {
  return namesBoundIn(file, (name) => {
    const declaration = referenceAt(checker, name)?.declaration ?? name.parent;
    const local = isImportBinding(declaration) && declaration.name;
    return !!local && (!!effectNameOf(checker, local) || !!finder.sagaAt(local));
  });
}

export function layOut(
  units: readonly Accepted[],
  { readings, state, foldersFor }: LayoutOptions,
): Map<ts.SourceFile, FileLayout> {
  const files = contentsByFile(readings, units);
  const folderOf = foldersFor([...files.keys()]);

  function layoutOf(analysis: Analysis, contents: Contents): FileLayout {
    const { path } = analysis.source;
    const stem = `${parse(path).name}.${contents.units.length > 0 || contents.spawns ? 'trigger' : 'flow'}`;
    const taken = namesKept(readings, analysis);
    const move = planMove(analysis, stem, folderOf(analysis), path.endsWith('x'));
    const module: NewModule = new NewModule(analysis, move, {
      taken,
      bindingTypes: () => [state ? module.typeName(state) : 'any', '{ type: string }'],
      replaceAnywhere: replaceTypes(() => module),
    });
    const newNameOf = (saga: Saga): string =>
      isDeclared(saga) ? nameOf(saga) : module.name(nameOf(saga), saga);
    return {
      ...contents,
      module,
      taken,
      sagaNames: new Map(contents.sagas.map((saga) => [saga, newNameOf(saga)])),
    };
  }
  return new Map(
    [...files].map(([analysis, contents]) => [analysis.file, layoutOf(analysis, contents)]),
  );
}
