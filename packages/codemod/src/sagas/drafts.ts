// Writes the new files for a set of units.
import { resolve } from 'node:path';
import type { ts } from 'ts-morph';
import { CodemodError, outcomeOf } from '../files/refusal.ts';
import type { ModuleText } from '../redux/new-module.ts';
import { createNamer, triggerIdsIn } from '../redux/trigger-names.ts';
import type { WiredTrigger } from '../redux/wiring.ts';
import type { TriggerNames } from '../stub/names.ts';
import { Facts } from './facts.ts';
import { spawnOn } from './helpers.ts';
import { layOut, type Accepted, type FileLayout, type LayoutOptions } from './layout.ts';
import { subjectOf, type Saga } from './saga-finder.ts';
import { nameChoices } from './trigger-names.ts';
import { replaceInSaga } from './write-code.ts';
import { writeTopFunction } from './write-function.ts';
import { writeSpawnedTrigger, writeTrigger } from './write-trigger.ts';
import type { Setting } from './writer.ts';

export interface DraftOptions extends LayoutOptions {
  /** The functions and units, by their first node, that get `any` where a saga had it. */
  readonly loose: ReadonlySet<ts.Node>;
}

interface DraftedTrigger extends WiredTrigger {
  readonly id: string;
  /** None for the trigger that runs what a file spawns. */
  readonly unit?: Accepted;
}

export interface Draft {
  readonly modules: readonly ModuleText[];
  readonly triggers: readonly DraftedTrigger[];
  /** For each function, unit or file that could not be written. If there is one, the rest is of no use. */
  readonly refusals: ReadonlyMap<ts.Node, CodemodError>;
}

function factsOf(units: readonly Accepted[], { readings }: DraftOptions): Facts {
  const shapes = units.map(({ shape }) => shape);
  const latest = shapes.filter(
    (shape) => shape.kind === 'watch' && shape.watch.name === 'takeLatest',
  );
  return new Facts(
    readings,
    shapes.map(({ reading }) => reading),
    latest.map(({ reading }) => reading),
  );
}

export function writeDraft(units: readonly Accepted[], options: DraftOptions): Draft {
  const facts = factsOf(units, options);
  const files = layOut(units, options);
  const refusals = new Map<ts.Node, CodemodError>();
  const nameFrom = createNamer();
  const targets = new Set([...files.values()].map(({ module }) => module.move.triggerPath));
  const { ownFiles } = options.readings.finder.workspace.compiler;
  const otherIds = triggerIdsIn(ownFiles.filter(({ fileName }) => !targets.has(resolve(fileName))));
  const wholeContext = [...new Set(units.flatMap(({ shape }) => facts.contextOf(shape.reading)))];

  function attempt<Result>(origin: ts.Node, write: () => Result): Result[] {
    const outcome = outcomeOf(write);
    if (outcome instanceof CodemodError) refusals.set(origin, outcome);
    return outcome instanceof CodemodError ? [] : [outcome];
  }

  function nameIn({ module }: FileLayout, saga: Saga): string | undefined {
    const home = files.get(saga.getSourceFile())!;
    const name = home.sagaNames.get(saga);
    if (!name || home.module === module) return name;
    return module.fromFile(home.module.move.triggerPath, name, module.name(name, saga));
  }

  function fill(file: FileLayout): DraftedTrigger[] {
    const { module, taken } = file;
    const path = module.move.triggerPath;
    const namesFor = (choices: string[]): TriggerNames =>
      nameFrom(choices, ({ identifier, id }) => taken.has(identifier) || otherIds.has(id));
    const spawned = file.spawns
      ? namesFor([`${subjectOf(module.analysis.file)} spawned`])
      : undefined;
    const spawn = spawned && spawnOn(spawned.id);
    const settingFor = (origin: ts.Node): Setting => ({
      module,
      facts,
      isLoose: options.loose.has(origin),
      stateName: options.state?.name.text,
      nameOf: (saga) => nameIn(file, saga),
      spawn: () => module.helper('spawn', spawn!),
      replace: replaceInSaga,
    });

    for (const [saga, name] of file.sagaNames) {
      attempt(saga, () =>
        module.addFunction(
          saga,
          writeTopFunction(settingFor(saga), saga, name, { isExported: file.exported.has(saga) }),
        ),
      );
    }
    const triggers = file.units.map((unit): DraftedTrigger => {
      const { shape } = unit;
      const origin = unit.code[0]!;
      const names = namesFor(nameChoices(unit, shape));
      attempt(origin, () =>
        module.addTrigger(origin, writeTrigger(settingFor(origin), unit, shape, names)),
      );
      return {
        ...names,
        path,
        unit,
        context: facts.contextOf(shape.reading),
        startsWithApp: shape.kind === 'start',
      };
    });
    if (!spawned) return triggers;
    module.addTrigger(module.analysis.file, writeSpawnedTrigger(module, spawned, wholeContext));
    return [...triggers, { ...spawned, path, context: wholeContext }];
  }

  const triggers = [...files.values()].flatMap(fill);
  const modules =
    refusals.size > 0
      ? []
      : [...files].flatMap(([file, { module }]) => attempt(file, () => module.finish()));
  return { modules, triggers, refusals };
}
