import type { AnyTrigger } from '@triggery/core';
import { abortWith, clockOf, holdTrigger, startTimer } from '@triggery/core/internal';
import { announceChange, guard, report } from '../changes.ts';
import { createContext } from '../context.ts';
import { failAt } from '../entries.ts';
import type { Activation, AppState, Entry } from '../state.ts';
import { callAs } from './reentry.ts';

/** Ends the recording of events for a feature, and gives them to these triggers. */
export function endRecording(entry: Entry, triggers: readonly AnyTrigger[] = []): void {
  const { replay } = entry;
  entry.replay = undefined;
  replay?.(triggers.map(({ id }) => id));
}

/** Returns whether the hook succeeded. The failure of a retired activation fails no call. */
export async function callHook(
  app: AppState,
  activation: Activation,
  hook: 'setup' | 'ready',
): Promise<boolean> {
  const { entry, plan, context } = activation;
  try {
    await callAs(app, activation, () => plan.feature[hook]?.(context!));
    return true;
  } catch (cause) {
    if (!activation.stopped) throw failAt(entry, hook, cause);
    if ((cause as Error | undefined)?.name !== 'AbortError') {
      void report(app, `Feature "${entry.id}": ${hook}`, cause);
    }
    return false;
  }
}

export async function setUp(app: AppState, activation: Activation): Promise<void> {
  const { entry, plan, dependencies } = activation;
  await Promise.all([entry.stopped, ...dependencies.map((each) => each.setUp)]);
  if (activation.stopped) return;

  const clock = clockOf(app.runtime);
  const startedAt = clock.now();
  activation.context = createContext(app, activation);
  entry.running = activation;
  await (activation.succeeded = callHook(app, activation, 'setup'));
  if (activation.stopped) return;

  activation.setupMs = clock.now() - startedAt;
  activation.state = 'on';
  activation.releases = plan.feature.triggers.map((trigger) => holdTrigger(app.runtime, trigger));
  void announceChange(app);
  endRecording(entry, plan.feature.triggers);
}

/** Never rejects, and waits for the feature's own code no longer than `stopTimeout`. */
export async function tearDown(app: AppState, activation: Activation): Promise<void> {
  const { entry, plan, controller, dependents, undo } = activation;
  const runStep = (step: () => unknown): Promise<void> =>
    guard(app, `Feature "${entry.id}": dispose`, () => callAs(app, activation, step));
  await Promise.all([...dependents].map((each) => each.stopped));
  activation.state = 'stopping';
  void announceChange(app);
  abortWith(controller);

  let clearTimer: (() => void) | undefined;
  const overdue = new Promise<void>((resolve) => {
    clearTimer = startTimer(clockOf(app.runtime), app.stopTimeout, () => {
      resolve();
      app.logger.error(`[triggery] Feature "${entry.id}" did not stop within stopTimeout.`);
    });
  });
  // Triggers go first, so that their runs can roll back through the feature's ports.
  activation.releases?.forEach((release) => release());
  // A setup that succeeds too late is still disposed of.
  const disposed = activation.succeeded?.then(
    (succeeded): unknown => succeeded && runStep(() => plan.feature.dispose?.(activation.context!)),
    () => {},
  );
  await Promise.race([disposed, overdue]);
  // A callback may register more.
  while (undo!.size) {
    for (const step of [...undo!].reverse()) {
      if (undo!.delete(step)) await Promise.race([runStep(step), overdue]);
    }
  }
  clearTimer?.();
  activation.undo = undefined;
  for (const dependency of activation.dependencies) dependency.dependents.delete(activation);
  if (entry.running === activation) entry.running = undefined;
  void announceChange(app);
}
