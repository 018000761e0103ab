import { dirname } from 'node:path';
import type { ts } from 'ts-morph';
import type { Analysis } from '../analysis/analysis.ts';
import { refuseCommonJs } from '../analysis/common-js.ts';
import { refusalAt } from '../analysis/syntax.ts';
import { CodemodError } from '../files/refusal.ts';
import { toKebabCase, triggerNames, type TriggerNames } from '../stub/names.ts';
import { createCycleCheck } from './cycles.ts';
import { readListener, type Listener } from './listener.ts';
import { findListenerCalls } from './registrations.ts';
import { renderTriggerFile, type PayloadTypes, type TriggerFile } from './trigger-file.ts';
import { findNewErrors } from './verify.ts';
import { renderWiring, wiringScope } from './wiring.ts';

const LONGEST_NAME = 60;

export interface Plan {
  /** Both in source order. */
  readonly files: readonly TriggerFile[];
  readonly refusals: readonly CodemodError[];
  readonly wiring: string;
}

/** After the creators as they are written, and numbered from the second use of a name. */
function nameOf(
  { actions }: Listener,
  taken: Set<string>,
  isElsewhere: (names: TriggerNames) => boolean,
): TriggerNames {
  const words = actions.map(({ expression, isCreator, eventName }) =>
    isCreator ? expression.getText() : eventName,
  );
  const name = [...toKebabCase(words.join(' or '))].slice(0, LONGEST_NAME).join('');
  const base = /^\p{L}/u.test(name) ? name : `on-${name}`;
  let names = triggerNames(base);
  for (let number = 2; taken.has(names.identifier) || isElsewhere(names); number++) {
    names = triggerNames(`${base}-${number}`);
  }
  taken.add(names.identifier);
  return names;
}

/** Works out and compiles a trigger for each listener that can have one. Writes nothing. */
export function planMigration(analysis: Analysis, folder: string): Plan {
  const calls = findListenerCalls(analysis);
  if (calls.length > 0) refuseCommonJs(analysis);
  const refusals = new Map<ts.CallExpression, CodemodError>();
  function attempt<Result>(call: ts.CallExpression, step: () => Result): Result[] {
    try {
      return [step()];
    } catch (error) {
      if (!(error instanceof CodemodError)) throw error;
      refusals.set(call, error);
      return [];
    }
  }
  const render = (listener: Listener, names: TriggerNames, types: PayloadTypes): TriggerFile[] =>
    attempt(listener.call, () => renderTriggerFile(analysis, listener, names, folder, types));

  const changesFolder = folder !== dirname(analysis.source.path);
  const listeners = calls.flatMap((call) =>
    attempt(call, () => readListener(analysis, call, changesFolder)),
  );
  const refuseCycle = createCycleCheck(analysis, listeners);
  const taken = new Set(['createTrigger']);
  // A file in the way is for --force to settle. One in another folder would only share the id.
  const isElsewhere = ({ fileStem }: TriggerNames): boolean =>
    analysis.compiler.modulesNamed(fileStem, folder).some((path) => dirname(path) !== folder);
  const drafts = listeners
    .flatMap((listener) =>
      attempt(listener.call, () => {
        refuseCycle(listener);
        wiringScope(analysis, [listener]);
        return listener;
      }),
    )
    .flatMap((listener) => render(listener, nameOf(listener, taken, isElsewhere), 'spelt'));

  const errors = findNewErrors(analysis, drafts);
  const retries = [...errors.keys()].flatMap(({ listener, names }) =>
    render(listener, names, 'derived'),
  );
  for (const [{ listener }, error] of findNewErrors(analysis, retries)) {
    const fix = 'Export the types that it uses, or write this trigger by hand.';
    const reason = `The trigger would not compile: ${error} ${fix}`;
    refusals.set(listener.call, refusalAt(listener.call, reason));
  }

  const files = [...drafts.filter((draft) => !errors.has(draft)), ...retries]
    .filter(({ listener }) => !refusals.has(listener.call))
    .sort((a, b) => a.listener.call.pos - b.listener.call.pos);
  return {
    files,
    refusals: calls.flatMap((call) => refusals.get(call) ?? []),
    wiring: renderWiring(analysis, files),
  };
}
