// A hook may await a call that has to wait for that hook. Such a call returns early and goes on alone.
import type { Activation, AppState, Entry } from '../state.ts';

/** Runs a feature's hook, so that the calls it makes before its first `await` know their caller. */
export function callAs(app: AppState, activation: Activation, hook: () => unknown): unknown {
  app.caller = activation;
  try {
    return hook();
  } finally {
    app.caller = undefined;
  }
}

/** Whether starting or stopping one of these has to wait for the caller's hook to end. */
export function waitsFor(caller: Activation | undefined, entries: Entry[]): boolean {
  const heldUp = new Set(caller?.stopped || caller?.state === 'starting' ? [caller] : []);
  // A set's iterator also visits what is added meanwhile.
  for (const { entry, stopped, dependencies, dependents } of heldUp) {
    if (entries.includes(entry)) return true;
    const next = stopped
      ? [entry.activation, ...dependencies.filter((each) => each.stopped)]
      : dependents;
    for (const each of next) if (each) heldUp.add(each);
  }
  return false;
}
