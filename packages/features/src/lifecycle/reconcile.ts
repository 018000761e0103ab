import { createController } from '@triggery/core/internal';
import { announceChange } from '../changes.ts';
import { entryOf, tolerate } from '../entries.ts';
import type { Activation, AppState, Entry } from '../state.ts';
import { setUp, tearDown } from './activation.ts';
import { inDependencyOrder } from './order.ts';

/** Retires what is no longer wanted, dependents first. Resolves when that is undone. */
export function retireUnwanted(app: AppState): Promise<unknown> {
  const unwanted = new Set<Activation>();
  for (const activation of app.active) {
    const { entry, plan, dependencies } = activation;
    const lostDependency = dependencies.some((each) => unwanted.has(each));
    if (entry.plan !== plan || lostDependency) unwanted.add(activation);
  }
  void announceChange(app);
  return Promise.all(
    [...unwanted].reverse().map((activation) => {
      const { entry } = activation;
      app.active.delete(activation);
      entry.activation = undefined;
      activation.stopped = tearDown(app, activation);
      // One that never began is undone at once, maybe before the one that it waited for.
      return (entry.stopped = Promise.all([entry.stopped, activation.stopped]).then(() => {}));
    }),
  );
}

/** Waits for a hook while that matters. If an optional feature's fails, it and its dependents stop. */
export async function followHook(
  app: AppState,
  activation: Activation,
  hook: Promise<unknown>,
): Promise<void> {
  const { entry, plan, aborted } = activation;
  try {
    await Promise.race([hook, aborted]);
  } catch (error) {
    // Its own `setup` has not begun, so the failure is a dependency's.
    if (!activation.context) throw error;
    tolerate(app, plan.feature, error);
    if (entry.plan === plan) entry.plan = undefined;
    // Awaited, so that no later `ready` finds what it had registered.
    await retireUnwanted(app);
  }
}

function activate(app: AppState, entry: Entry): Activation | undefined {
  const { plan } = entry;
  if (entry.activation || !plan?.allowed) return;
  const dependencies = plan.feature.dependsOn.map((id) => entryOf(app, id).activation!);
  if (!dependencies.every(Boolean)) return;

  const controller = createController();
  const activation: Activation = {
    entry,
    plan,
    dependencies,
    dependents: new Set(),
    controller,
    aborted: new Promise((resolve) => controller.signal.addEventListener('abort', resolve)),
    offers: [],
    undo: new Set(),
    state: 'starting',
  };
  for (const dependency of dependencies) dependency.dependents.add(activation);
  entry.failure = undefined;
  app.active.add((entry.activation = activation));
  activation.setUp = followHook(app, activation, setUp(app, activation));
  return activation;
}

/** Begins what is wanted and not active, and returns that in dependency order. */
export function activateWanted(app: AppState): Activation[] {
  const ordered = inDependencyOrder(app, app.entries.values(), (entry) => entry.plan?.feature);
  return [...ordered].flatMap((entry) => activate(app, entry) ?? []);
}
