// Writes the new files for a set of units: one beside each file that has a watcher or a saga of theirs.
import { parse } from 'node:path';
import type { ts } from 'ts-morph';
import type { Analysis } from '../analysis/analysis.ts';
import { isImportBinding, referenceAt } from '../analysis/references.ts';
import { enclosingFunction } from '../analysis/syntax.ts';
import { CodemodError, outcomeOf } from '../files/refusal.ts';
import { planMove } from '../moving/move.ts';
import { NewModule, type ModuleText } from '../redux/new-module.ts';
import { namesBoundIn } from '../redux/own-bindings.ts';
import type { NamedType } from '../redux/store-types.ts';
import { createNamer } from '../redux/trigger-names.ts';
import { renderTrigger } from '../redux/trigger-text.ts';
import type { WiredTrigger } from '../redux/wiring.ts';
import type { TriggerNames } from '../stub/names.ts';
import { Facts } from './facts.ts';
import { spawnOn } from './helpers.ts';
import { effectsOf, type Readings } from './reader.ts';
import { isDeclared, nameOf, subjectOf, type Saga } from './saga-finder.ts';
import { nameChoices } from './trigger-names.ts';
import type { Shape, Unit } from './units.ts';
import { effectNameOf } from './vocabulary.ts';
import { replaceInSaga, replaceTypes } from './write-code.ts';
import { writeTopFunction } from './write-function.ts';
import { portFields, writeTrigger } from './write-trigger.ts';
import type { Setting } from './writer.ts';

/** A unit that is to be converted, with the sagas that it runs. */
export interface Accepted extends Unit {
  readonly shape: Shape;
  readonly sagas: ReadonlySet<Saga>;
}

export interface DraftOptions {
  readonly readings: Readings;
  readonly state: NamedType | undefined;
  /** The functions and units, by their first node, that get `any` where a saga had it. */
  readonly loose: ReadonlySet<ts.Node>;
  foldersFor(sources: readonly Analysis[]): (source: Analysis) => string;
}

export interface Draft {
  readonly modules: readonly ModuleText[];
  readonly triggers: readonly (WiredTrigger & { readonly unit?: Accepted; readonly id: string })[];
  /** For each function or unit that could not be written. If there is one, the rest is of no use. */
  readonly refusals: ReadonlyMap<ts.Node, CodemodError>;
}

interface FileWork {
  readonly units: Accepted[];
  readonly sagas: Saga[];
}

function isTopLevel(saga: Saga): boolean {
  return !enclosingFunction(saga);
}

function groupByFile({ finder }: Readings, units: readonly Accepted[]): Map<Analysis, FileWork> {
  const files = new Map<Analysis, FileWork>();
  function workAt(node: ts.Node): FileWork {
    const analysis = finder.workspace.analysisOf(node);
    if (!files.has(analysis)) files.set(analysis, { units: [], sagas: [] });
    return files.get(analysis)!;
  }
  for (const unit of units) workAt(unit.owner).units.push(unit);
  for (const saga of new Set(units.flatMap(({ sagas }) => [...sagas])))
    if (isTopLevel(saga)) workAt(saga).sagas.push(saga);
  return files;
}

/** The names of a source file that its new file may still have. */
function namesKept({ finder }: Readings, { checker, file }: Analysis): Set<string> {
  return namesBoundIn(file, (name) => {
    const declaration = referenceAt(checker, name)?.declaration ?? name.parent;
    const local = isImportBinding(declaration) && declaration.name;
    return !!local && (!!effectNameOf(checker, local) || !!finder.sagaAt(local));
  });
}

export function writeDraft(units: readonly Accepted[], options: DraftOptions): Draft {
  const { readings, state, loose } = options;
  const latest = units.filter(
    ({ shape }) => shape.kind === 'watch' && shape.watch.name === 'takeLatest',
  );
  const facts = new Facts(
    readings,
    units.map(({ shape }) => shape.reading),
    latest.map(({ shape }) => shape.reading),
  );
  const files = groupByFile(readings, units);
  const folderOf = options.foldersFor([...files.keys()]);
  const nameFrom = createNamer();
  const triggers: Draft['triggers'][number][] = [];
  const refusals = new Map<ts.Node, CodemodError>();
  const allReadings = new Set(
    units.flatMap(({ shape, sagas }) => [
      shape.reading,
      ...[...sagas].map((saga) => readings.ofSaga(saga)),
    ]),
  );
  const imported = new Set(
    units
      .flatMap(({ shape, sagas, owner }) => [
        ...shape.reading.links.filter(({ saga }) => saga.getSourceFile() !== owner.getSourceFile()),
        ...[...sagas].flatMap((from) =>
          readings
            .ofSaga(from)
            .links.filter(({ saga }) => saga.getSourceFile() !== from.getSourceFile()),
        ),
      ])
      .map(({ saga }) => saga),
  );
  const spawning = new Set(
    [...allReadings].flatMap((reading) =>
      effectsOf(reading).flatMap((effect) =>
        effect.kind === 'spawn' ? effect.target.callee.getSourceFile() : [],
      ),
    ),
  );
  const allContext = [...new Set(units.flatMap(({ shape }) => facts.contextOf(shape.reading)))];

  const modules = new Map<ts.SourceFile, NewModule>();
  const takenNames = new Map<NewModule, Set<string>>();
  const sagaNames = new Map<Saga, string>();
  for (const [analysis, work] of files) {
    const hasTriggers = work.units.length > 0 || spawning.has(analysis.file);
    const stem = `${parse(analysis.source.path).name}.${hasTriggers ? 'trigger' : 'flow'}`;
    const taken = namesKept(readings, analysis);
    const module: NewModule = new NewModule(
      analysis,
      planMove(analysis, stem, folderOf(analysis), analysis.source.path.endsWith('x')),
      {
        taken,
        bindingTypes: (self) => [state ? self.typeName(state) : 'any', '{ type: string }'],
        replaceAnywhere: replaceTypes(() => module),
      },
    );
    modules.set(analysis.file, module);
    takenNames.set(module, taken);
    for (const saga of work.sagas) {
      sagaNames.set(saga, isDeclared(saga) ? nameOf(saga) : module.name(nameOf(saga), saga));
    }
  }

  for (const [analysis, work] of files) {
    const module = modules.get(analysis.file)!;
    const path = module.move.triggerPath;
    const namesFor = (choices: string[]): TriggerNames =>
      nameFrom(choices, ({ identifier }) => takenNames.get(module)!.has(identifier));
    const spawned = spawning.has(analysis.file)
      ? namesFor([`${subjectOf(analysis.file)} spawned`])
      : undefined;
    const spawn = spawned && spawnOn(spawned.id);

    const settingFor = (origin: ts.Node): Setting => ({
      module,
      facts,
      isLoose: loose.has(origin),
      stateName: state?.name.text,
      nameOf(saga) {
        const name = sagaNames.get(saga);
        const home = modules.get(saga.getSourceFile());
        return name && home !== module
          ? module.fromFile(home!.move.triggerPath, name, module.name(name, saga))
          : name;
      },
      spawn: () => module.helper('spawn', spawn!),
      replace: replaceInSaga,
    });
    function attempt(origin: ts.Node, write: (setting: Setting) => void): void {
      const outcome = outcomeOf(() => write(settingFor(origin)));
      if (outcome instanceof CodemodError) refusals.set(origin, outcome);
    }

    for (const saga of work.sagas) {
      attempt(saga, (setting) =>
        module.addFunction(
          saga,
          writeTopFunction(setting, saga, sagaNames.get(saga)!, imported.has(saga)),
        ),
      );
    }
    for (const unit of work.units) {
      const { shape, code } = unit;
      const names = namesFor(nameChoices(unit, shape));
      attempt(code[0]!, (setting) =>
        module.addTrigger(code[0]!, writeTrigger(setting, unit, shape, names)),
      );
      triggers.push({
        ...names,
        path,
        unit,
        context: facts.contextOf(shape.reading),
        startsWithApp: shape.kind === 'start',
      });
    }
    if (spawned) {
      module.addTrigger(analysis.file, writeSpawnedTrigger(module, spawned, allContext));
      triggers.push({ ...spawned, path, context: allContext });
    }
  }

  const texts = [...modules.values()].flatMap((module) => {
    const text = refusals.size > 0 ? [] : outcomeOf(() => module.finish());
    if (!(text instanceof CodemodError)) return text;
    refusals.set(module.analysis.file, text);
    return [];
  });
  return { modules: texts, triggers, refusals };
}

function writeSpawnedTrigger(
  module: NewModule,
  names: TriggerNames,
  context: readonly string[],
): string {
  const { ports, required } = portFields({ module }, context);
  const start = module.isTyped ? '(ctx.action as unknown as (ctx: unknown) => void)' : 'ctx.action';
  const trigger = renderTrigger(module, {
    names,
    ports,
    fields: {
      on: module.quoted(names.id),
      schedule: module.quoted('sync'),
      concurrency: module.quoted('take-every'),
      required,
    },
    handler: `(ctx) => ${start}(ctx)`,
  });
  return `// Runs the tasks that are spawned here. Its event carries the function that starts one.${module.move.style.eol}${trigger}`;
}
