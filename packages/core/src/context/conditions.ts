import { detailsOf, reportFrom } from '../engine/run.ts';
import type { Getter, Run } from '../engine/state.ts';
import { getterOf, namesOf, wiringOf } from '../engine/wiring.ts';
import { Owner, TASK } from './owner.ts';

function callGetter(run: Run, name: string, getter: Getter): unknown {
  try {
    return getter();
  } catch (error) {
    const errors = (detailsOf(run).getterErrors ??= new Map());
    const isNew = !errors.has(name) || errors.get(name) !== error;
    errors.set(name, error);
    if (isNew) reportFrom(run, error, 'condition');
    throw error;
  }
}

/** Calls the getter on a run's first read only. What it gave, or threw, stays for the run. */
function readOnce(run: Run, name: string): unknown {
  for (let read = run.reads; read; read = read.earlier) {
    if (read.name !== name) continue;
    if (read.threw) throw read.result;
    return read.result;
  }
  const getter = getterOf(run.wiring, name);
  if (!getter) return;
  try {
    const result = callGetter(run, name, getter);
    run.reads = { name, result, threw: false, earlier: run.reads };
    return result;
  } catch (error) {
    run.reads = { name, result: error, threw: true, earlier: run.reads };
    throw error;
  }
}

/** A required condition whose provider has left is read from the one the run started with. */
export function readNow(run: Run, name: string): unknown {
  const { copy } = run;
  const kept = copy.config.required.includes(name) ? getterOf(run.wiring, name) : undefined;
  const getter = getterOf(wiringOf(copy), name) ?? kept;
  const value = getter && callGetter(run, name, getter);
  if (copy.engine.observed) (detailsOf(run).liveReads ??= new Map()).set(name, value);
  return value;
}

const traps: ProxyHandler<Owner> = {
  get: (owner, name: string) => readOnce(owner[TASK].run, name),
  has: (owner, name: string) => !!getterOf(owner[TASK].run.wiring, name),
  ownKeys(owner) {
    const { wiring } = owner[TASK].run;
    return [...new Set([...wiring.inlineGetters.keys(), ...namesOf(wiring, 'condition')])];
  },
  getOwnPropertyDescriptor: (owner, name) =>
    traps.has!(owner, name)
      ? { enumerable: true, configurable: true, get: () => traps.get!(owner, name, owner) }
      : undefined,
};

export function conditionsOf(run: Run): object {
  return new Proxy(new Owner(run), traps);
}
