import type {
  ActionHandler,
  ActionKey,
  AnyTrigger,
  ConditionKey,
  ConditionMap,
  EventKey,
  EventMap,
  Register as CoreRegister,
  Runtime,
  Trigger,
  TriggerSchema,
} from '@triggery/core';
import type { Uninferred } from '@triggery/core/internal';
import type { Lazy } from '../lazy.ts';
import type { ConfigSchema } from './standard-schema.ts';
import type { Command, CommandHandler, Registry, RunCommand, Service } from './tokens.ts';

/**
 * Augment this, or core's, to type `host`:
 * `declare module '@triggery/features' { interface Register { host: Legacy } }`.
 */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- filled by augmentation
export interface Register extends CoreRegister {}

export type Host = Register extends { host: infer Given } ? Given : unknown;

type AppEvents = CoreRegister extends { events: infer Events } ? Events : Record<string, unknown>;

export type Logger = Record<'debug' | 'info' | 'warn' | 'error', (...values: unknown[]) => void>;

/** Everything registered through it is undone when the feature stops. Members work destructured. */
export interface FeatureContext<Config = unknown> {
  readonly config: Readonly<Config>;
  /** The app's merged config at a dotted path, for settings that features share. */
  setting(path: string): unknown;
  readonly host: Host;
  /** Prefixed with the feature's id. */
  readonly logger: Logger;
  readonly runtime: Runtime;
  /** Aborts when the feature stops. */
  readonly signal: AbortSignal;
  provide<Value>(service: Service<Value>, value: Uninferred<Value>): void;
  get<Value>(service: Service<Value>): Value;
  handle<Params, Result>(
    command: Command<Params, Result>,
    handler: Uninferred<CommandHandler<Params, Result>>,
    options?: { readonly timeout?: number },
  ): void;
  run: RunCommand;
  add<Item>(registry: Registry<Item>, id: string, item: Uninferred<Item | Lazy<Item>>): void;
  condition<S extends TriggerSchema, Name extends ConditionKey<S>>(
    trigger: Trigger<S>,
    name: Name,
    getter: () => ConditionMap<S>[Name],
  ): void;
  action<S extends TriggerSchema, Name extends ActionKey<S>>(
    trigger: Trigger<S>,
    name: Name,
    handler: ActionHandler<S, Name>,
  ): void;
  /** `settled()` and `fireAsync` wait for an async listener, until the feature stops. */
  on<Name extends keyof AppEvents & string>(
    name: Name,
    listener: { listen(payload: AppEvents[Name]): unknown }['listen'],
  ): void;
  /** The same, with the payload typed by a trigger's schema. */
  on<S extends TriggerSchema, Name extends EventKey<S>>(
    trigger: Trigger<S>,
    name: Name,
    listener: (payload: EventMap<S>[Name]) => unknown,
  ): void;
  fire: Runtime['fire'];
  /** Callbacks run newest first, and each is awaited. */
  onDispose(callback: () => unknown): void;
}

export interface FeatureConfig<Config = unknown> {
  readonly id: string;
  readonly version?: string;
  /** It starts after these, and stops before them. */
  readonly dependsOn?: readonly string[];
  /** Its failure fails no call: it goes to the logger, and only its dependents stay off too. */
  readonly optional?: boolean;
  /** A Standard Schema for the app's `config[id]`. */
  readonly config?: ConfigSchema<Config>;
  /** In the app's runtime exactly while the feature is on. */
  readonly triggers?: readonly AnyTrigger[];
  /** False leaves it off, and its dependents. */
  when?(context: Pick<FeatureContext<Uninferred<Config>>, 'config' | 'host'>): boolean;
  setup?(context: FeatureContext<Uninferred<Config>>): unknown;
  /** After every `setup` of the same start, in dependency order. */
  ready?(context: FeatureContext<Uninferred<Config>>): unknown;
  /** For what the context cannot undo itself. Not called if `setup` failed. */
  dispose?(context: FeatureContext<Uninferred<Config>>): unknown;
}

export interface Feature<Config = unknown> extends FeatureConfig<Config> {
  readonly kind: 'feature';
  readonly dependsOn: readonly string[];
  readonly triggers: readonly AnyTrigger[];
}
