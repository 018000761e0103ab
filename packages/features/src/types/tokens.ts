import type { Uninferred } from '@triggery/core/internal';

// Tokens are compared by name, so one that a hot reload makes anew still finds its part.
// `types` exists only for the compiler.

export interface Token {
  readonly kind: 'service' | 'command' | 'registry';
  readonly name: string;
}

export interface Service<Value> {
  readonly kind: 'service';
  readonly name: string;
  readonly types?: (value: Value) => Value;
}

export interface Command<Params = void, Result = void> {
  readonly kind: 'command';
  readonly name: string;
  readonly types?: (params: Params, result: Result) => [Params, Result];
}

export interface Registry<Item> {
  readonly kind: 'registry';
  readonly name: string;
  readonly types?: (item: Item) => Item;
}

export interface RegistryEntry<Item> {
  readonly id: string;
  /** The id of the feature that added it. */
  readonly owner: string;
  /** `undefined` for a lazy item, until `resolve` has loaded it. */
  readonly item: Item | undefined;
}

export interface RunOptions {
  readonly signal?: AbortSignal | undefined;
}

export type CommandHandler<Params, Result> = (
  params: Params,
  context: { readonly signal: AbortSignal },
) => Result | PromiseLike<Result>;

/** A command's parameters may be left out if they are `void` or may be `undefined`. */
export type RunArgs<Params> = undefined extends Params
  ? [params?: Params, options?: RunOptions]
  : [params: Params, options?: RunOptions];

export type RunCommand = <Params, Result>(
  command: Command<Params, Result>,
  ...args: RunArgs<Uninferred<Params>>
) => Promise<Result>;

/** Gives a value, or a module with the value as its default export. */
export type Loader<Value> = () => PromiseLike<Value | { readonly default: Value }>;
