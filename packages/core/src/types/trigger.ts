import type { Key, NotAPromise, TriggerHandler, WhenCtx } from './context.ts';
import type { NamedHooks } from './named-hooks.ts';
import type { TriggerInspectSnapshot } from './records.ts';
import type {
  ActionHandler,
  ActionKey,
  ActionMap,
  ConditionKey,
  ConditionMap,
  EventKey,
  EventOf,
  Exactly,
  TriggerSchema,
  UntypedSchema,
} from './schema.ts';
import type { Uninferred } from './uninferred.ts';

export type SchedulerStrategy = 'microtask' | 'sync';

export type ConcurrencyStrategy =
  'take-latest' | 'take-every' | 'take-first' | 'exhaust' | 'queue' | 'queue-latest' | 'sync';

export type StaleActions = 'drop' | 'allow';

export type InlineConditions<S> = Exactly<
  ConditionMap<S>,
  { readonly [Name in keyof ConditionMap<S>]?: ConditionMap<S>[Name] | null }
>;

/** The fields that filter, time and cancel a trigger's events. */
export interface TriggerOptions<
  S extends TriggerSchema,
  Required extends ConditionKey<S> = never,
  Events extends EventKey<S> = EventKey<S>,
  Cancels extends EventKey<S> = EventKey<S>,
> {
  /** A falsy result skips the event before it can disturb a run in flight. */
  readonly when?: (context: WhenCtx<S, Required, Events>) => NotAPromise;
  /** Each key is a lane, with its own concurrency, debounce and action timers. */
  readonly key?: (event: EventOf<S, Events>) => Key;
  /** Only a lane's last event of a burst goes on. */
  readonly debounce?: number | { readonly ms: number; readonly maxWait?: number };
  /** A lane's first event goes on at once, and the last of the rest when `ms` have passed. */
  readonly throttle?: number | { readonly ms: number; readonly trailing?: boolean };
  /** Turns the cycle rule off, for a trigger that fires its own event. The depth limit stays. */
  readonly reentrant?: boolean;
  /** Events that do `cancel()`. A name also in `events` cancels, then runs. */
  readonly cancelOn?: readonly Cancels[];
  /**
   * With `key`: the one lane that an event in `cancelOn` cancels. `undefined` means all of them.
   */
  readonly cancelKey?: (event: EventOf<S, Uninferred<Cancels>>) => Key | undefined;
  /** Aborts a run after this many ms and reports an error. */
  readonly timeout?: number;
  /** For `queue`: runs at once per lane. Default 1. */
  readonly parallel?: number;
  /** For `queue`: waiting events per lane. Default 100,000. */
  readonly maxQueued?: number;
  /** Flushes just before a port is unregistered or the scope instance closes. */
  readonly flushOnLeave?: boolean;
  /** `'allow'` lets aborted runs act. Default: the runtime's option. */
  readonly staleActions?: StaleActions;
}

export interface TriggerConfig<
  S extends TriggerSchema,
  Required extends ConditionKey<S> = never,
  Events extends EventKey<S> = EventKey<S>,
  Cancels extends EventKey<S> = EventKey<S>,
> extends TriggerOptions<S, Uninferred<Required>, Uninferred<Events>, Cancels> {
  /** A second trigger with the same id replaces the first. */
  readonly id: string;
  readonly events: readonly Events[];
  /** Conditions that must have a provider, or the event is skipped. */
  readonly required?: readonly ([Required] extends [never] ? ConditionKey<S> : Required)[];
  /** Inline values, changed by `setCondition`. */
  readonly conditions?: InlineConditions<S>;
  /** Default `'microtask'`. */
  readonly schedule?: SchedulerStrategy;
  /** Default `'take-latest'`. */
  readonly concurrency?: ConcurrencyStrategy;
  readonly scope?: string;
  readonly handler: TriggerHandler<S, Uninferred<Required>, Uninferred<Events>>;
}

export type CreateTriggerConfig<S extends TriggerSchema> = TriggerConfig<S>;

export type InternalTriggerConfig = TriggerConfig<UntypedSchema>;

export interface ActionChannel<Payload, Handler = (payload: Payload) => unknown> {
  /** Returns the function that unsubscribes. */
  subscribe(handler: Handler): () => void;
  readonly subscribed: number;
}

/** The members that do not depend on the schema, so that triggers fit in one list. */
export interface AnyTrigger {
  readonly id: string;
  readonly events: readonly string[];
  readonly schedule: SchedulerStrategy;
  enable(): void;
  /** Also cancels. */
  disable(): void;
  isEnabled(): boolean;
  /** The latest record; `undefined` with the inspector off. */
  inspect(): TriggerInspectSnapshot | undefined;
  /** Aborts runs and drops waiting events and timers, in one lane or in all. */
  cancel(key?: Key): void;
  /**
   * Delivers scheduled, debounced and throttled events and timed actions now, in one lane or in
   * all.
   */
  flush(key?: Key): void;
  dispose(): void;
}

export interface Trigger<S extends TriggerSchema = UntypedSchema> extends AnyTrigger {
  readonly events: readonly EventKey<S>[];
  /** Changes a value declared in the config's `conditions`. */
  setCondition<Name extends ConditionKey<S>>(name: Name, value: ConditionMap<S>[Name] | null): void;
  action<Name extends ActionKey<S>>(
    name: Name,
  ): ActionChannel<ActionMap<S>[Name], ActionHandler<S, Name>>;
  /** Its members throw: use `createNamedHooks` from your framework's binding. */
  namedHooks(): NamedHooks<S>;
}
