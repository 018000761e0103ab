import { dirname } from 'node:path';
import type { ts } from 'ts-morph';
import type { Analysis, Workspace } from '../analysis/analysis.ts';
import { refuseCommonJs } from '../analysis/common-js.ts';
import { refusalAt } from '../analysis/syntax.ts';
import { CodemodError, outcomeOf } from '../files/refusal.ts';
import { exportedTypesOf } from '../redux/store-types.ts';
import { createNamer } from '../redux/trigger-names.ts';
import { compileRefusal, findNewErrors } from '../redux/verify.ts';
import { readListener } from './listener.ts';
import { findClearing, findListenerCalls } from './registrations.ts';
import { renderTriggerFile, TYPINGS, type TriggerFile, type TriggerPlan } from './trigger-file.ts';

export interface Plan {
  /** Both in source order. */
  readonly files: readonly TriggerFile[];
  readonly refusals: readonly CodemodError[];
}

/** Works out and compiles a trigger for each listener that can have one. Writes nothing. */
export function planMigration(
  workspace: Workspace,
  folderOf: (analysis: Analysis) => string,
): Plan {
  const outcomes = new Map<ts.CallExpression, TriggerFile | CodemodError>();
  const types = exportedTypesOf(workspace);
  const nameFrom = createNamer();

  function attempt(call: ts.CallExpression, plan: () => TriggerPlan): TriggerFile[] {
    const outcome = outcomeOf(() => renderTriggerFile(plan()));
    outcomes.set(call, outcome);
    return outcome instanceof CodemodError ? [] : [outcome];
  }

  function draft(analysis: Analysis): TriggerFile[] {
    const calls = findListenerCalls(analysis);
    if (calls.length > 0) refuseCommonJs(analysis);
    const clearing = findClearing(analysis);
    const folder = folderOf(analysis);
    return calls.flatMap((call) =>
      attempt(call, () => {
        const listener = readListener(analysis, call, clearing);
        // A file in the way is for --force to settle. One in another folder would only share the id.
        const names = nameFrom(
          [listener.actions.map(({ words }) => words).join(' or ')],
          ({ fileStem }) =>
            analysis.compiler
              .modulesNamed(fileStem, folder)
              .some((path) => dirname(path) !== folder),
        );
        return { listener, names, folder, types, typing: 'exact' };
      }),
    );
  }

  /** The first error of each file that has one. */
  function errorsIn(files: readonly TriggerFile[]): Map<TriggerFile, string> {
    return new Map(
      findNewErrors(workspace, files)
        .reverse()
        .map(({ module, message }) => [module as TriggerFile, message]),
    );
  }

  let errors = errorsIn(workspace.given.flatMap(draft));
  const firstErrors = new Map([...errors].map(([{ listener }, message]) => [listener, message]));
  for (const typing of TYPINGS.slice(1)) {
    errors = errorsIn(
      [...errors.keys()].flatMap((file) =>
        attempt(file.listener.call, () => ({ ...file, typing })),
      ),
    );
  }
  for (const { listener } of errors.keys()) {
    outcomes.set(
      listener.call,
      refusalAt(listener.call, compileRefusal(firstErrors.get(listener)!)),
    );
  }

  const all = [...outcomes.values()];
  return {
    files: all.filter((outcome): outcome is TriggerFile => !(outcome instanceof CodemodError)),
    refusals: all.filter((outcome) => outcome instanceof CodemodError),
  };
}
