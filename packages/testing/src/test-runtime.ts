import {
  createRuntime,
  type ActionHandler,
  type ActionKey,
  type ConditionKey,
  type ConditionMap,
  type RegistrationToken,
  type Runtime,
  type RuntimeOptions,
  type Trigger,
  type TriggerSchema,
} from '@triggery/core';
import { globalClock } from './global-timers.ts';
import { flushMicrotasks } from './microtasks.ts';
import { mockAction, mockCondition, type ValueOrGetter } from './mocks.ts';

export interface TestRuntimeOptions extends RuntimeOptions {
  /**
   * Build on this runtime instead of a new one. It takes on `triggers` and `middleware`; its other
   * options were fixed when it was made.
   */
  runtime?: Runtime;
}

/** A runtime with mocks. It is accepted wherever a runtime is. */
export interface TestRuntime extends Runtime {
  /** The exported `mockCondition`, on this runtime. */
  mockCondition<S extends TriggerSchema, K extends ConditionKey<S>>(
    trigger: Trigger<S>,
    name: K,
    valueOrGetter: ValueOrGetter<ConditionMap<S>[K]>,
  ): RegistrationToken;
  /** The exported `mockAction`, on this runtime. */
  mockAction<S extends TriggerSchema, K extends ActionKey<S>>(
    trigger: Trigger<S>,
    name: K,
    handler: ActionHandler<S, K>,
  ): RegistrationToken;
  /** Resolves once queued fires and their immediate follow-ups have run. Leaves timers alone. */
  flushMicrotasks(): Promise<void>;
}

function buildOn(runtime: Runtime, { triggers, middleware, ...fixed }: RuntimeOptions): Runtime {
  const ignored = Object.entries(fixed).filter(([, value]) => value !== undefined);
  if (ignored.length > 0) {
    const names = ignored.map(([name]) => `"${name}"`).join(', ');
    console.warn(
      `[triggery] createTestRuntime cannot set ${names} on a runtime that already exists. ` +
        'Pass these options to the fakeScheduler() or createRuntime() call that made it.',
    );
  }
  middleware?.forEach((each) => runtime.use(each));
  if (triggers) runtime.adopt(triggers);
  return runtime;
}

/** A runtime for one test: it shares no mocks, timers or history with any other. */
export function createTestRuntime(options: TestRuntimeOptions = {}): TestRuntime {
  const { runtime: existing, ...runtimeOptions } = options;
  const runtime = existing
    ? buildOn(existing, runtimeOptions)
    : createRuntime({ ...runtimeOptions, clock: options.clock ?? globalClock });

  return {
    ...runtime,
    mockCondition: (trigger, name, value) => mockCondition(runtime, trigger, name, value),
    mockAction: (trigger, name, handler) => mockAction(runtime, trigger, name, handler),
    flushMicrotasks,
  };
}
