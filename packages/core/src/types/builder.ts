import type { TriggerCtx, TriggerHandler } from './context.ts';
import type { ConditionKey, EventKey, TriggerSchema } from './schema.ts';
import type {
  ConcurrencyStrategy,
  InlineConditions,
  SchedulerStrategy,
  Trigger,
  TriggerConfig,
  TriggerOptions,
} from './trigger.ts';

/** Steps go in any order, and each returns a new builder. `handle` makes the trigger. */
export interface TriggerBuilder<
  S extends TriggerSchema,
  Required extends ConditionKey<S> = never,
  Events extends EventKey<S> = EventKey<S>,
> {
  id(id: string): TriggerBuilder<S, Required, Events>;
  events<Listed extends EventKey<S>>(names: readonly Listed[]): TriggerBuilder<S, Required, Listed>;
  /** Adds to the required conditions, which the handler then need not check. */
  require<More extends ConditionKey<S> = never>(
    ...names: readonly More[]
  ): TriggerBuilder<S, Required | More, Events>;
  conditions(values: InlineConditions<S>): TriggerBuilder<S, Required, Events>;
  schedule(schedule: SchedulerStrategy): TriggerBuilder<S, Required, Events>;
  concurrency(concurrency: ConcurrencyStrategy): TriggerBuilder<S, Required, Events>;
  scope(scope: string): TriggerBuilder<S, Required, Events>;
  with<Cancels extends EventKey<S> = EventKey<S>>(
    options: TriggerOptions<S, Required, Events, Cancels>,
  ): TriggerBuilder<S, Required, Events>;
  /** In a `function`, `this` is the config that the steps have made. */
  handle(
    handler: (
      this: TriggerConfig<S, Required, Events>,
      context: TriggerCtx<S, Required, Events>,
    ) => unknown,
  ): Trigger<S>;
  handle(handler: TriggerHandler<S, Required, Events>): Trigger<S>;
}
