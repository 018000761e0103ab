// An app is a desired state (each entry's `plan`) and an actual one (activations).
// Calls change the first; `lifecycle/reconcile.ts` alone makes the second follow.
import type { Runtime } from '@triggery/core';
import type { Replay } from './lifecycle/replay.ts';
import type { FeatureDescription, LazyFeature } from './types/app.ts';
import type { Feature, FeatureContext, Host, Logger } from './types/feature.ts';
import type { RegistryEntry, Token } from './types/tokens.ts';

export interface AppState {
  readonly runtime: Runtime;
  readonly host: Host;
  readonly logger: Logger;
  readonly config: unknown;
  readonly stopTimeout: number;
  readonly entries: Map<string, Entry>;
  /** Those that are not retired, each after its dependencies. */
  readonly active: Set<Activation>;
  /** By label. */
  readonly tables: Map<string, Table>;
  readonly listeners: Set<() => unknown>;
  /** Listeners are about to be told of a change. */
  changed?: boolean;
  /** Whose hook is on the stack. Its calls must not wait for it. */
  caller?: Activation | undefined;
  /** From `start()` to `stop()`. */
  session?: Session | undefined;
}

export interface Session {
  /** The start has checked its features. Other calls wait for that. */
  checked?: Promise<unknown>;
  started?: Promise<void>;
  /** These stop listening for the events that load lazy features. */
  readonly taps: (() => void)[];
}

/** All that the app knows of one id. */
export interface Entry {
  readonly id: string;
  readonly position: number;
  /** The newest version. A lazy one has none until it is loaded. */
  feature?: Feature;
  lazy?: LazyFeature;
  loading?: Promise<void> | undefined;
  /** How many calls are switching it on. */
  requests: number;
  /** Set while events are recorded for it. */
  replay?: Replay | undefined;
  /** While set, it is not loaded, checked or given a plan. */
  disabled?: boolean;
  /** Set from when it is asked for and found valid, until a failure, `disable` or `stop()`. */
  plan?: Plan | undefined;
  failure?: string | undefined;
  /** The newest, unless that is retired. */
  activation?: Activation | undefined;
  /** The one whose `setup` has begun and is not yet undone. */
  running?: Activation | undefined;
  /** Resolves when all its retired activations are undone. */
  stopped?: Promise<unknown>;
}

/** A checked feature. Plans never form a cycle. */
export interface Plan {
  readonly feature: Feature;
  readonly config: Readonly<unknown>;
  /** What `when` said. */
  readonly allowed: boolean;
}

/** One life of a feature, from waiting for its dependencies to being undone. It is never reused. */
export interface Activation extends Pick<FeatureDescription, 'state'> {
  readonly entry: Entry;
  readonly plan: Plan;
  readonly dependencies: readonly Activation[];
  /** Those that are not yet undone. */
  readonly dependents: Set<Activation>;
  readonly controller: AbortController;
  readonly aborted: Promise<unknown>;
  /** What it has registered, for `describe`. */
  readonly offers: Offer[];
  /** Oldest first. Gone once they have run. */
  undo: Set<() => unknown> | undefined;
  state: 'starting' | 'on' | 'stopping';
  /** Set when `setup` begins. */
  context?: FeatureContext;
  /** Set when `setup` begins, and gives whether it succeeded. */
  succeeded?: Promise<boolean>;
  setupMs?: number;
  /** These take its triggers out of the runtime. */
  releases?: (() => void)[];
  /** Settles when `setup` has ended, or no longer matters. */
  setUp?: Promise<unknown>;
  /** The outcome of the call that began it. */
  started?: Promise<void>;
  /** Set when it is retired. */
  stopped?: Promise<void>;
}

/** A part's token and its id, which for a service or a command is the token's name. */
export type Offer = Token & { readonly id: string; readonly value: unknown };

/** A service, a command's handler or a registry's item. */
export interface Part {
  readonly owner: Activation;
  value: unknown;
  /** For a lazy item. */
  loading?: Promise<unknown> | undefined;
}

export interface Table {
  /** What errors call a part: `service`, `command` or `menu item`. */
  readonly label: string;
  readonly parts: Map<string, Part>;
  /** Who had each name last. */
  readonly owners: Map<string, Entry>;
  /** Dropped when a part changes. */
  listed?: readonly RegistryEntry<unknown>[] | undefined;
}
