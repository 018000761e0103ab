import type { Middleware } from './middleware.ts';
import type {
  InspectorEntry,
  InspectorOption,
  RunOutcome,
  TriggerInspectSnapshot,
} from './records.ts';
import type {
  ActionFn,
  ActionHandler,
  ActionKey,
  AppEvents,
  ConditionKey,
  ConditionMap,
  EventKey,
  EventMap,
  PayloadArgs,
  TriggerSchema,
  UntypedSchema,
} from './schema.ts';
import type {
  AnyTrigger,
  ConcurrencyStrategy,
  InternalTriggerConfig,
  SchedulerStrategy,
  StaleActions,
  Trigger,
} from './trigger.ts';
import type { Uninferred } from './uninferred.ts';

/** The engine's only source of time. */
export interface Clock {
  now(): number;
  setTimeout(callback: () => void, ms: number): unknown;
  clearTimeout(handle: unknown): void;
}

export type ErrorSource =
  | 'handler'
  | 'condition'
  | 'when'
  | 'key'
  | 'action'
  | 'middleware'
  | 'abort'
  | 'listener'
  | 'timeout'
  | 'queue'
  | 'cascade';

export interface ErrorInfo {
  readonly source: ErrorSource;
  readonly triggerId?: string;
  readonly runId?: string;
  readonly eventName?: string;
}

export interface RuntimeOptions {
  readonly middleware?: readonly Middleware[];
  /** Default: on, unless `NODE_ENV` is `production`. */
  readonly inspector?: InspectorOption;
  /** Default 50. */
  readonly inspectorBufferSize?: number;
  /** Default 16. */
  readonly maxCascadeDepth?: number;
  /** Triggers to adopt, or `'all'`: every module-level trigger, present and future. */
  readonly triggers?: readonly AnyTrigger[] | 'all';
  readonly clock?: Clock;
  /** The one error channel. Default `console.error`. */
  readonly onError?: (error: unknown, info: ErrorInfo) => void;
  /** `'allow'` lets aborted runs act. Default `'drop'`. */
  readonly staleActions?: StaleActions;
}

export interface RegistrationToken {
  /** Idempotent. */
  unregister(): void;
}

export interface RegisterScopeOptions {
  readonly scope?: string;
}

export type ConditionGetter<Value = unknown> = () => Value;

// A method's parameters are compared both ways, so a handler may declare the payload it expects.
export type UntypedActionFn = { handle(payload: unknown): unknown }['handle'];

export interface TriggerGraphNode {
  readonly id: string;
  readonly scope: string;
  readonly events: readonly string[];
  readonly required: readonly string[];
  readonly schedule: SchedulerStrategy;
  readonly concurrency: ConcurrencyStrategy;
  readonly enabled: boolean;
}

export interface RuntimeGraph {
  readonly triggers: readonly TriggerGraphNode[];
  readonly eventIndex: Readonly<Record<string, readonly string[]>>;
}

type AppEventName = keyof AppEvents & string;

type FireFn<Result> = <Name extends AppEventName>(
  name: Name,
  ...payload: PayloadArgs<AppEvents[Name]>
) => Result;

type RegisterPort<Fn> = (
  triggerId: string,
  name: string,
  fn: Fn,
  options?: RegisterScopeOptions,
) => RegistrationToken;

// With `Uninferred`, a function that returns a literal, as in `() => 'on'`, keeps its literal type.
type RegisterTypedCondition = <S extends TriggerSchema, Name extends ConditionKey<S>>(
  trigger: Trigger<S>,
  name: Name,
  getter: Uninferred<() => ConditionMap<S>[Name]>,
  options?: RegisterScopeOptions,
) => RegistrationToken;

type RegisterTypedAction = <S extends TriggerSchema, Name extends ActionKey<S>>(
  trigger: Trigger<S>,
  name: Name,
  handler: Uninferred<ActionHandler<S, Name>>,
  options?: RegisterScopeOptions,
) => RegistrationToken;

/** Holds a live copy of each of its triggers. Every member works destructured. */
export interface Runtime {
  readonly id: string;
  readonly inspectorEnabled: boolean;
  /** Fires an event on each trigger's schedule. */
  fire: FireFn<void>;
  /** Fires an event now, whatever the schedule. */
  fireSync: FireFn<void>;
  /** Resolves when every trigger reached has ended. Never rejects. */
  fireAsync: FireFn<Promise<RunOutcome[]>>;
  emitter<S extends TriggerSchema, Name extends EventKey<S>>(
    trigger: Trigger<S>,
    name: Name,
  ): ActionFn<EventMap<S>[Name]>;
  on<Name extends AppEventName>(
    name: Name,
    listener: { listen(payload: AppEvents[Name]): unknown }['listen'],
  ): RegistrationToken;
  /** The newest getter wins; when it leaves, the previous one is back. */
  registerCondition: RegisterTypedCondition & RegisterPort<ConditionGetter>;
  /** The newest handler wins; when it leaves, the previous one is back. */
  registerAction: RegisterTypedAction & RegisterPort<UntypedActionFn>;
  /** Additive: every subscriber is called. */
  subscribeAction: RegisterTypedAction & RegisterPort<UntypedActionFn>;
  registerTrigger(config: InternalTriggerConfig): RegistrationToken;
  /** Takes a copy of each trigger whose id this runtime does not have yet. */
  adopt(triggers: readonly AnyTrigger[] | 'all'): void;
  /** The trigger's interface for this runtime's copy alone. */
  getTrigger<S extends TriggerSchema = UntypedSchema>(id: string): Trigger<S> | undefined;
  use(middleware: Middleware): RegistrationToken;
  /** Listens to records as they are made. */
  subscribe(listener: (record: TriggerInspectSnapshot) => unknown): RegistrationToken;
  /** Newest first. */
  getInspectorBuffer(): readonly TriggerInspectSnapshot[];
  readonly inspector: {
    /** Oldest first, without times. */
    entries(): InspectorEntry[];
  };
  graph(): RuntimeGraph;
  /** Resolves when no fire, run, timer or async action is pending. */
  settled(): Promise<void>;
  /** Cancels everything, for good. */
  dispose(): void;
}
