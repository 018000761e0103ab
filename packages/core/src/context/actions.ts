import { expectTime } from '../engine/errors.ts';
import type { Run } from '../engine/state.ts';
import { callAction, handlersOf, perform } from './perform.ts';
import { timings, type TimingOptions } from './timed-actions.ts';
import { OWNER, type Target } from './view.ts';

type Deliver = (run: Run, name: string, payload: unknown) => void;

function timedView(run: Run, timing: string, ms: number, options?: TimingOptions): object {
  const { id } = run.copy.config;
  expectTime(ms, id, timing);
  expectTime(options?.maxWait ?? 0, id, 'maxWait');
  const traps = trapsFor((_, name, payload) => {
    const deliver = (): void => perform(run, name, payload);
    timings.get(timing)!(run, deliver, `${timing} ${ms} ${name}`, ms, options);
  });
  return actionsView(run, traps);
}

/** What `actions[name]` is: a call, one of the three timings, or nothing. */
export function actionMember(run: Run, name: string, deliver?: Deliver): unknown {
  if (handlersOf(run, name)) return (payload: unknown) => callAction(run, name, payload, deliver);
  if (timings.has(name)) {
    return (ms: number, options?: TimingOptions) => timedView(run, name, ms, options);
  }
}

function trapsFor(deliver: Deliver): ProxyHandler<Target> {
  return {
    get: (target, name: string) => actionMember(target[OWNER], name, deliver),
    has: (target, name: string) => !!actionMember(target[OWNER], name),
  };
}

const immediateTraps = /* @__PURE__ */ trapsFor(perform);

export function actionsView(run: Run, traps = immediateTraps): object {
  return new Proxy({ [OWNER]: run }, traps);
}
