import { clockOf, holdTrigger } from '@triggery/core/internal';
import { announceChange, guard, report } from '../changes.ts';
import { createContext } from '../context.ts';
import { fail } from '../entries.ts';
import type { Activation, AppState, Entry } from '../state.ts';
import type { FeatureContext } from '../types/feature.ts';

/** Ends the recording of events for a feature, and gives them to these triggers. */
export function endRecording(entry: Entry, triggerIds: string[] = []): void {
  const { replay } = entry;
  entry.replay = undefined;
  replay?.(triggerIds);
}

/** Returns whether the hook succeeded. The failure of a retired activation fails no call. */
export async function callHook(
  app: AppState,
  activation: Activation,
  hook: 'setup' | 'ready',
  context: FeatureContext,
): Promise<boolean> {
  const { entry, plan } = activation;
  try {
    await plan.feature[hook]?.(context);
    return true;
  } catch (cause) {
    if (!activation.stopped) throw fail(entry, `${hook} failed: ${cause}`, { cause });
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
  const context = createContext(app, activation);
  entry.running = activation;
  if (await callHook(app, activation, 'setup', context)) activation.context = context;
  if (activation.stopped) return;

  const { triggers } = plan.feature;
  activation.setupMs = clock.now() - startedAt;
  activation.state = 'on';
  activation.releases = triggers.map((trigger) => holdTrigger(app.runtime, trigger));
  void announceChange(app);
  endRecording(
    entry,
    triggers.map(({ id }) => id),
  );
}

/** Never rejects. */
export async function tearDown(app: AppState, activation: Activation): Promise<void> {
  const { entry, plan, controller, dependents, undo } = activation;
  const what = `Feature "${entry.id}": dispose`;
  await Promise.all([...dependents].map((each) => each.stopped));
  activation.state = 'stopping';
  void announceChange(app);
  controller.abort();
  await activation.setUp!.catch(() => {});

  // Triggers go first, so that their runs can roll back through the feature's ports.
  activation.releases?.forEach((release) => release());
  const { context } = activation;
  if (context) await guard(app, what, () => plan.feature.dispose?.(context));
  // A callback may register more.
  while (undo!.size) {
    for (const step of [...undo!].reverse()) if (undo!.delete(step)) await guard(app, what, step);
  }
  activation.undo = undefined;
  for (const dependency of activation.dependencies) dependency.dependents.delete(activation);
  if (entry.running === activation) entry.running = undefined;
  void announceChange(app);
}
