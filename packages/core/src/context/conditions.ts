import { fail } from '../engine/run.ts';
import type { Run } from '../engine/state.ts';
import { wiringOf } from '../engine/wiring.ts';

type Getter = (() => unknown) | undefined;

function callGetter(run: Run, getter: Getter): unknown {
  try {
    return getter?.();
  } catch (error) {
    fail(run, error, 'condition');
    throw error;
  }
}

/** Calls the getter on a run's first read only. */
export function readOnce(run: Run, name: string, getter: Getter): unknown {
  for (let read = run.reads; read; read = read.previous) {
    if (read.name === name) return read.value;
  }
  if (!getter) return;
  const value = callGetter(run, getter);
  run.reads = { name, value, previous: run.reads };
  return value;
}

/** A required condition whose provider has left is read from the one the run started with. */
export function readNow(run: Run, name: string): unknown {
  const { copy } = run;
  const kept = copy.config.required.includes(name) ? run.wiring.getters.get(name) : undefined;
  return callGetter(run, wiringOf(copy).getters.get(name) ?? kept);
}

class ConditionTraps implements ProxyHandler<object> {
  readonly #run: Run;

  constructor(run: Run) {
    this.#run = run;
  }

  get(_: object, name: string): unknown {
    return readOnce(this.#run, name, this.#run.wiring.getters.get(name));
  }

  has(_: object, name: string): boolean {
    return this.#run.wiring.getters.has(name);
  }

  ownKeys(): string[] {
    return [...this.#run.wiring.getters.keys()];
  }

  getOwnPropertyDescriptor(target: object, name: string): PropertyDescriptor | undefined {
    if (!this.has(target, name)) return;
    return { enumerable: true, configurable: true, get: () => this.get(target, name) };
  }
}

export function conditionsView(run: Run): object {
  return new Proxy({}, new ConditionTraps(run));
}
