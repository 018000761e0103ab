import type { RuntimeOptions } from '@triggery/core';
import type { TestRuntime } from '../test-runtime.ts';

export interface ExploreOptions extends Omit<RuntimeOptions, 'clock'> {
  /** The most orders to try. Default 2,000. */
  readonly maxOrders?: number;
  /** Runs only the order that a failure's message names. */
  readonly replay?: string | undefined;
  /** Lets a run or a step be still waiting when no move is left. A list gives trigger ids. */
  readonly allowStuck?: boolean | readonly string[];
  /** Wraps each move, as React's `act` does. It must call `move`. */
  readonly around?: (move: () => Promise<void>) => unknown;
}

export interface ExploreResult {
  /** How many orders were tried. */
  readonly orders: number;
  /** Whether those were all the orders that there are. */
  readonly complete: boolean;
}

export interface RemoteOptions {
  /** Also tries a failure before the call arrives, and the loss of its answer after. */
  readonly mayFail?: boolean;
  /** The most ms that a call may take. Without it, any timer may come first. */
  readonly latency?: number;
}

/** What a scenario is given for one order. Every member works destructured. */
export interface World {
  /** A fresh runtime on a virtual clock. */
  readonly runtime: TestRuntime;
  /**
   * An async stand-in for something far away. A call arrives, which runs `fn`, and later answers.
   * A signal among its arguments, or as `signal` in one, rejects the call but does not recall it.
   */
  remote<Args extends unknown[], Result>(
    name: string,
    fn: (...args: Args) => Result,
    options?: RemoteOptions,
  ): (...args: [...Args, ...unknown[]]) => Promise<Awaited<Result>>;
  /** Steps that happen in their order, at any points among the other moves. They may be async. */
  actor(name: string, steps: readonly (() => unknown)[]): void;
  /** Runs `check` after each move. It fails the order if it throws or returns `false`. */
  always(check: () => unknown): void;
  /** Makes moves until none is left, or until `for` ms of virtual time have passed. */
  run(options?: { readonly for?: number }): Promise<void>;
}

export type Scenario = (world: World) => unknown;
