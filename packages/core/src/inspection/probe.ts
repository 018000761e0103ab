// Asks a trigger's `when` and `key` about an event that has not been fired.
import { createContext } from '../context/context.ts';
import { triggerError } from '../engine/errors.ts';
import { createFire, eventOf } from '../engine/fire.ts';
import { isThenable } from '../engine/promises.ts';
import { createRun } from '../engine/run.ts';
import type { Copy, Fire } from '../engine/state.ts';
import { getterOf, namesOf, wiringOf } from '../engine/wiring.ts';
import { computeKey } from '../pipeline/admission.ts';
import type { Key } from '../types/context.ts';

export interface Probe {
  /** `when`, or `errored` if that or `key` threw. */
  readonly reason?: string;
  readonly error?: unknown;
  readonly key?: Key | undefined;
  /** The conditions that `when` read. */
  readonly values: ReadonlyMap<string, unknown>;
}

/** Unlike a run's, these report no error. */
function conditionsInto(values: Map<string, unknown>, copy: Copy): object {
  const wiring = wiringOf(copy);
  const conditions = Object.create(null) as object;
  for (const name of new Set([...wiring.inlineGetters.keys(), ...namesOf(wiring, 'condition')])) {
    Object.defineProperty(conditions, name, { enumerable: true, get: () => read(name) });
  }
  function read(name: string): unknown {
    if (!values.has(name)) values.set(name, getterOf(wiring, name)!());
    return values.get(name);
  }
  // A named hook's port also answers to spellings that are not listed.
  return new Proxy(conditions, {
    get: (_, name: string) => getterOf(wiring, name) && read(name),
  });
}

function askWhen(copy: Copy, fire: Fire, values: Map<string, unknown>): unknown {
  const { when, id } = copy.config;
  if (!when) return true;
  const run = createRun(copy, fire, () => {});
  // It takes no run id for good, and can do nothing but read.
  copy.engine.runCount--;
  run.phase = 'over';
  run.abortReason = 'cancelled';
  const answer: unknown = when(
    createContext(run, eventOf(fire), conditionsInto(values, copy)) as never,
  );
  if (!isThenable(answer)) return answer;
  answer.then(undefined, () => {});
  throw triggerError(id, '"when" must not be async');
}

export function probe(copy: Copy, eventName: string, payload: unknown): Probe {
  const values = new Map<string, unknown>();
  const fire = createFire(copy.place, eventName, payload);
  try {
    if (!askWhen(copy, fire, values)) return { reason: 'when', values };
    return { key: copy.config.key && computeKey(copy, 'key', fire), values };
  } catch (error) {
    return { reason: 'errored', error, values };
  }
}
