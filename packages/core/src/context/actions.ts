import { expectTime } from '../engine/errors.ts';
import type { Run } from '../engine/state.ts';
import { admitCall, handlersOf, perform } from './perform.ts';
import { timings, type TimingOptions } from './timed-actions.ts';

type Deliver = (run: Run, name: string, payload: unknown) => void;

function timedView(run: Run, timing: string, ms: number, options?: TimingOptions): object {
  const { id } = run.copy.config;
  expectTime(ms, id, timing);
  expectTime(options?.maxWait ?? 0, id, 'maxWait');
  return actionsView(run, (_, name, payload) => {
    const deliver = (): void => perform(run, name, payload);
    timings.get(timing)!(run, deliver, `${timing} ${ms} ${name}`, ms, options);
  });
}

/** What `actions[name]` is: a call, one of the three timings, or nothing. */
export function actionMember(run: Run, name: string, deliver: Deliver = perform): unknown {
  if (handlersOf(run, name)) {
    return (payload: unknown): void => {
      if (admitCall(run, name, payload)) deliver(run, name, payload);
    };
  }
  if (timings.has(name)) {
    return (ms: number, options?: TimingOptions) => timedView(run, name, ms, options);
  }
}

class ActionTraps implements ProxyHandler<object> {
  readonly #run: Run;
  readonly #deliver: Deliver | undefined;

  constructor(run: Run, deliver: Deliver | undefined) {
    this.#run = run;
    this.#deliver = deliver;
  }

  get(_: object, name: string): unknown {
    return actionMember(this.#run, name, this.#deliver);
  }

  has(_: object, name: string): boolean {
    return !!actionMember(this.#run, name);
  }
}

export function actionsView(run: Run, deliver?: Deliver): object {
  return new Proxy({}, new ActionTraps(run, deliver));
}
