import { createTrigger as createFromConfig } from './runtime/create-trigger.ts';
import type { TriggerBuilder } from './types/builder.ts';
import type { Runtime } from './types/runtime.ts';
import type { AgreesWithRegister, TriggerSchema, UntypedSchema } from './types/schema.ts';
import type { InternalTriggerConfig } from './types/trigger.ts';

export type { TriggerBuilder };

type Draft = Partial<InternalTriggerConfig>;

function createBuilder(draft: Draft, runtime: Runtime | undefined): TriggerBuilder<UntypedSchema> {
  const next = (fields: Draft): never => createBuilder({ ...draft, ...fields }, runtime) as never;
  return {
    id: (id) => next({ id }),
    events: (events) => next({ events }),
    require: (...names) => next({ required: [...new Set([...(draft.required ?? []), ...names])] }),
    conditions: (values) => next({ conditions: { ...draft.conditions, ...values } }),
    schedule: (schedule) => next({ schedule }),
    concurrency: (concurrency) => next({ concurrency }),
    scope: (scope) => next({ scope }),
    with: (options) => next(options as Draft),
    handle(handler) {
      const { id, events } = draft;
      if (id === undefined || events === undefined) {
        const step = id === undefined ? 'id' : 'events';
        throw new Error(`[triggery] .${step}(...) was not called. Call it before .handle(...).`);
      }
      return createFromConfig({ ...draft, id, events, handler }, runtime);
    },
  };
}

/** Builds a trigger step by step. Without a runtime it is module-level. */
export function createTrigger<S extends TriggerSchema & AgreesWithRegister<S> = UntypedSchema>(
  runtime?: Runtime,
): TriggerBuilder<S> {
  return createBuilder({}, runtime) as unknown as TriggerBuilder<S>;
}
