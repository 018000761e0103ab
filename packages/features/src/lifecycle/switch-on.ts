import { announceChange } from '../changes.ts';
import type { Activation, AppState, Entry, Plan, Session } from '../state.ts';
import { callHook } from './activation.ts';
import { check, needsPlan } from './check.ts';
import { activateWanted, retireUnwanted } from './reconcile.ts';

/** Sees one call's activations through `setup` and `ready`, or else undoes them all. */
async function finish(app: AppState, begun: Activation[], asked: Map<Entry, Plan>): Promise<void> {
  try {
    await Promise.all(begun.map((each) => each.setUp));
    for (const each of begun) if (!each.stopped) await callHook(app, each, 'ready', each.context!);
  } catch (error) {
    // The others are dependents of these. They keep their plans, and come back with them.
    for (const { entry, stopped } of begun) {
      if (!stopped && asked.has(entry)) entry.plan = undefined;
    }
    void retireUnwanted(app);
    await Promise.all(begun.map((each) => each.stopped));
    throw error;
  }
}

/** Makes the roots and their dependencies wanted, all or none, unless the session ends first. */
export async function switchOn(app: AppState, session: Session, roots: Entry[]): Promise<void> {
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
    if (!needsPlan(entry, plan.feature)) continue;
    entry.plan = plan;
    entry.failure = undefined;
  }
  const retired = retireUnwanted(app);
  const begun = activateWanted(app);
  const started = finish(app, begun, plans);
  for (const activation of begun) activation.started = started;
  // An earlier call may have begun a root.
  await Promise.all([retired, started, ...roots.map((root) => root.activation?.started)]);
}
