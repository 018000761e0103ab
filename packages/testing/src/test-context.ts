import type {
  ActionHandler,
  ActionKey,
  ConditionKey,
  ConditionMap,
  EventKey,
  EventMap,
  RunOutcome,
  Runtime,
  Trigger,
  TriggerCtx,
  TriggerSchema,
} from '@triggery/core';
import { controlRun, lendContext } from '@triggery/core/internal';
import { createTestRuntime } from './test-runtime.ts';

type Carrying<Payload> = undefined extends Payload
  ? { readonly payload?: Payload }
  : { readonly payload: Payload };

/** A union that narrows on `name`. */
type NamedEvent<S, Name extends EventKey<S>> = { readonly name: Name } & {
  [Each in EventKey<S>]: { readonly name: Each } & Carrying<EventMap<S>[Each]>;
}[EventKey<S>];

export type TestContextOptions<
  S extends TriggerSchema,
  Given extends ConditionKey<S> = never,
  Name extends EventKey<S> = EventKey<S>,
> = (
  | { readonly event: NamedEvent<S, Name>; readonly payload?: never }
  | ({ readonly event?: never } & Carrying<EventMap<S>[Name]>)
) & {
  /** Values, which override the trigger's inline ones. */
  readonly conditions?: { readonly [Each in Given]: ConditionMap<S>[Each] };
  /** Spies or other functions. What one returns answers `call`. */
  readonly actions?: { readonly [Each in ActionKey<S>]?: ActionHandler<S, Each> | undefined };
  /** Aborts the run. */
  readonly signal?: AbortSignal;
  /** Has the run's clock and `onError`, and carries the events that it fires and waits for. */
  readonly runtime?: Runtime;
};

/** A handler's context, whose run stays open until it is ended or aborted. */
export interface TestContext<
  S extends TriggerSchema,
  Given extends ConditionKey<S> = never,
  Name extends EventKey<S> = EventKey<S>,
> extends TriggerCtx<S, Given, Name> {
  /** Ends the run as a handler's return does, and resolves after its tasks and clean-ups. */
  end(): Promise<RunOutcome>;
}

interface UntypedOptions {
  readonly event?: { readonly name: string; readonly payload?: unknown };
  readonly payload?: unknown;
  readonly conditions?: Readonly<Record<string, unknown>>;
  readonly actions?: Readonly<Record<string, ((payload: unknown) => unknown) | undefined>>;
  readonly signal?: AbortSignal;
  readonly runtime?: Runtime;
}

function portsOf({ conditions = {}, actions = {} }: UntypedOptions) {
  return [
    ...Object.keys(conditions).map(
      (name) => ({ kind: 'condition', name, fn: () => conditions[name] }) as const,
    ),
    ...Object.entries(actions).flatMap(([name, fn]) =>
      fn === undefined ? [] : ({ kind: 'action', name, fn } as const),
    ),
  ];
}

/**
 * The context of a real run of `trigger`, for a test that calls the handler itself. No gate applies:
 * not `required`, `when`, `debounce`, `throttle`, `cancelOn` or `timeout`.
 */
export function createTestContext<
  S extends TriggerSchema,
  Given extends ConditionKey<S> = never,
  Name extends EventKey<S> = EventKey<S>,
>(trigger: Trigger<S>, options: TestContextOptions<S, Given, Name>): TestContext<S, Given, Name>;
export function createTestContext(trigger: Trigger, options: object = {}): object {
  const given: UntypedOptions = options;
  const { payload, event = { payload }, signal, runtime = createTestRuntime() } = given;
  const { lent, end } = lendContext(runtime, trigger, event, portsOf(given));
  // With no time limit, the error for one is never made.
  controlRun(lent, { signal, timeoutError: Error });
  return Object.assign(lent, { end });
}
