import { detailsOf, fail } from '../engine/run.ts';
import type { Run } from '../engine/state.ts';
import { wiringOf } from '../engine/wiring.ts';
import { OWNER, type Target } from './view.ts';

type Getter = (() => unknown) | undefined;

export function callGetter(run: Run, getter: Getter): unknown {
  try {
    return getter?.();
  } catch (error) {
    fail(run, error, 'condition');
    throw error;
  }
}

/** Calls the getter on a run's first read only. */
function readOnce(run: Run, name: string, getter: Getter): unknown {
  if (getter && !run.reads?.has(name)) {
    const value = callGetter(run, getter);
    (run.reads ??= new Map()).set(name, value);
  }
  return run.reads?.get(name);
}

/** A required condition whose provider has left is read from the one the run started with. */
export function readNow(run: Run, name: string): unknown {
  const { copy } = run;
  (detailsOf(run).liveReads ??= new Set()).add(name);
  const kept = copy.config.required.includes(name) ? run.wiring.getters.get(name) : undefined;
  return callGetter(run, wiringOf(copy).getters.get(name) ?? kept);
}

const traps: ProxyHandler<Target> = {
  get: ({ [OWNER]: run }, name: string) => readOnce(run, name, run.wiring.getters.get(name)),
  has: (target, name: string) => target[OWNER].wiring.getters.has(name),
  ownKeys: (target) => [...target[OWNER].wiring.getters.keys()],
  getOwnPropertyDescriptor: (target, name) =>
    traps.has!(target, name)
      ? { enumerable: true, configurable: true, get: () => traps.get!(target, name, target) }
      : undefined,
};

export function conditionsView(run: Run): object {
  return new Proxy({ [OWNER]: run }, traps);
}
