import { announceChange, guard } from '../changes.ts';
import type { Activation, AppState, Entry, Plan, Session } from '../state.ts';
import { callHook } from './activation.ts';
import { check, needsPlan } from './check.ts';
import { activateWanted, followHook, retireUnwanted } from './reconcile.ts';
import { waitsFor } from './reentry.ts';

/** Sees one call's activations through `setup` and `ready`, or else undoes them all. */
async function finish(app: AppState, begun: Activation[], asked: Map<Entry, Plan>): Promise<void> {
  try {
    await Promise.all(begun.map((each) => each.setUp));
    for (const each of begun) {
      if (!each.stopped) await followHook(app, each, callHook(app, each, 'ready'));
    }
  } catch (error) {
    // The others are dependents of these. They keep their plans, and come back with them.
    for (const { entry, stopped } of begun) {
      if (!stopped && asked.has(entry)) entry.plan = undefined;
    }
    void retireUnwanted(app);
    throw error;
  } finally {
    await Promise.all(begun.map((each) => each.stopped));
  }
}

/**
 * Makes the roots and their dependencies wanted, all or none, unless the session ends first.
 * `releaseCaller` is called if the hook that asked must not wait for the outcome.
 */
export async function switchOn(
  app: AppState,
  session: Session,
  roots: Entry[],
  releaseCaller?: () => void,
): Promise<void> {
  const { caller } = app;
  const earlier = new Set(roots.map((root) => root.activation));
  let plans: Map<Entry, Plan>;
  try {
    do {
      // Nothing is set up before the start has validated every feature.
      plans = await (session.checked
        ? session.checked.then(() => check(app, roots))
        : (session.checked = check(app, roots)));
      if (app.session !== session) return;
    } while ([...plans].some(([entry, plan]) => entry.feature !== plan.feature));
  } finally {
    void announceChange(app);
  }

  for (const [entry, plan] of plans) {
    if (entry.disabled || !needsPlan(entry, plan.feature)) continue;
    entry.plan = plan;
    entry.failure = undefined;
  }
  const retired = retireUnwanted(app);
  const begun = activateWanted(app);
  const started = finish(app, begun, plans);
  for (const activation of begun) activation.started = started;
  // Another call may have begun a root. If that was before this one, it may be waiting for the hook
  // that asks, so the root need only be on.
  const joined = roots.map(({ activation }) =>
    earlier.has(activation) ? activation?.setUp : activation?.started,
  );
  const outcome = Promise.all([retired, started, ...joined]);
  if (releaseCaller && waitsFor(caller, [...roots, ...begun.map(({ entry }) => entry)])) {
    releaseCaller();
    await guard(app, 'Starting', () => outcome);
  } else {
    await outcome;
  }
}
