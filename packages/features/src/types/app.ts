import type { RegistrationToken, Runtime } from '@triggery/core';
import type { Feature, Host, Logger } from './feature.ts';
import type { Loader, Registry, RegistryEntry, RunCommand, Service } from './tokens.ts';

export interface LazyFeature {
  readonly load: Loader<Feature>;
  /** Events that load it. */
  readonly on?: readonly string[];
}

/** `host` is required once `Register` gives it a type. */
type HostOption = undefined extends Host ? { readonly host?: Host } : { readonly host: Host };

export type AppOptions = HostOption & {
  readonly features: readonly Feature[];
  /** By feature id. */
  readonly lazy?: Readonly<Record<string, LazyFeature>>;
  /** By feature id. A list is merged deeply, and the last wins. */
  readonly config?: object | readonly (object | undefined)[];
  /** Default `console`. */
  readonly logger?: Logger;
  /** How many ms a stopping feature's `setup` and clean-up are waited for. Default 5,000. */
  readonly stopTimeout?: number;
  /** Default: a new one. */
  readonly runtime?: Runtime;
};

export type FeatureState = 'off' | 'loading' | 'starting' | 'on' | 'stopping' | 'failed';

export interface FeatureDescription {
  readonly id: string;
  readonly version?: string | undefined;
  readonly state: FeatureState;
  /** Why it is `off` or `failed`. */
  readonly reason?: string | undefined;
  readonly dependsOn: readonly string[];
  readonly setupMs?: number | undefined;
  readonly triggers: readonly string[];
  readonly services: readonly string[];
  readonly commands: readonly string[];
  /** In ms, by name, for the commands that have one. */
  readonly timeouts: Readonly<Record<string, number>>;
  readonly items: readonly { readonly registry: string; readonly id: string }[];
}

export interface AppDescription {
  readonly features: readonly FeatureDescription[];
}

/** Every member works destructured, and calls may overlap. */
export interface App {
  readonly runtime: Runtime;
  /** If a feature that is not optional fails, it undoes what it began and rejects. */
  start(): Promise<void>;
  stop(): Promise<void>;
  /** A known id is replaced, and its dependents start anew. */
  add(feature: Feature): Promise<void>;
  enable(id: string): Promise<void>;
  /** Stops its dependents first. */
  disable(id: string): Promise<void>;
  /** Loads a lazy feature and starts it, with its dependencies. */
  load(id: string): Promise<void>;
  get<Value>(service: Service<Value>): Value;
  tryGet<Value>(service: Service<Value>): Value | undefined;
  run: RunCommand;
  /** In the order of their features. The same array until it changes. */
  list<Item>(registry: Registry<Item>): readonly RegistryEntry<Item>[];
  /** Calls back in a microtask after the list has changed. */
  watch<Item>(
    registry: Registry<Item>,
    listener: (entries: readonly RegistryEntry<Item>[]) => unknown,
  ): RegistrationToken;
  /** The item, loaded if it is lazy. */
  resolve<Item>(registry: Registry<Item>, id: string): Promise<Item>;
  /** The merged config at a dotted path. */
  setting(path: string): unknown;
  describe(): AppDescription;
}
