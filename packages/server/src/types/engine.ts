// What HTTP, the console and the command line ask of the part that runs steps.
//
// Tracing: a step is the core trigger whose id is its name, and it alone hears `step:<name>`. That
// event's payload is a `StepEvent`. A tracing middleware, in `onRunStart`, opens its span under
// `payload.traceparent` and assigns the span's ids to `payload.span`. They become `ctx.traceId`
// and the `Origin` of the run's jobs and changes, and so the `traceparent` of the runs that follow,
// in whichever process. With no such middleware, the engine makes the ids up.
import type { Runtime } from '@triggery/core';
import type { EnqueueMessage, FlowContext, Logger, State, Streams } from './context.ts';
import type { Schema, Validation } from './schema.ts';
import type { Limits, ServerOptions, StepEvent } from './server.ts';
import type { StepConfig, StreamConfig } from './step.ts';
import type { Origin, Store } from './store.ts';

/** A step whose config has been checked: `api` has become `http`, and methods are upper case. */
export interface Step {
  readonly config: StepConfig;
  readonly handler: (input: unknown, ctx: FlowContext) => unknown;
  readonly file: string | undefined;
}

/** `skipped` is for a false condition (reason `condition`), or a refusal by the core runtime. */
export type HandlerResult =
  | { readonly status: 'returned'; readonly value: unknown }
  | { readonly status: 'skipped'; readonly reason: string };

export interface Failure {
  readonly status: 'failed';
  readonly error: unknown;
  /** Set if the server cut the run short. */
  readonly cutBy?: 'timeout' | 'shutdown' | undefined;
}

/** A failure has been logged and recorded already. An atomic run has committed if it `returned`. */
export type RunResult = { readonly traceId: string } & (HandlerResult | Failure);

export interface RunRequest {
  readonly step: Step;
  readonly triggerIndex: number;
  readonly input: unknown;
  /** About how many bytes the input takes in memory. */
  readonly weight: number;
  /** By default a new trace starts. */
  readonly origin?: Origin | undefined;
  /**
   * Wraps the condition and the handler, inside the run: for HTTP middleware and body schemas.
   * `proceed` takes the input that they get, and rejects with what they throw. What `around`
   * resolves with is the run's result. An atomic run calls it again after a conflict.
   */
  readonly around?: (
    ctx: FlowContext,
    proceed: (input: unknown) => Promise<HandlerResult>,
    event: StepEvent,
  ) => Promise<HandlerResult>;
}

export type Definitions = Pick<ServerOptions, 'steps' | 'streams'>;

export interface Engine {
  /** A new array after each `replace`, so its identity tells when to rebuild routes. */
  readonly steps: readonly Step[];
  /** The declared streams, by name. */
  readonly streamConfigs: ReadonlyMap<string, StreamConfig>;
  readonly limits: Required<Limits>;
  readonly logger: Logger;
  readonly runtime: Runtime;
  /** Throws unless the engine has been started. */
  readonly store: Store;
  /** These three act outside any run; each call starts a trace. */
  readonly state: State;
  readonly streams: Streams;
  readonly enqueue: (message: EnqueueMessage) => Promise<void>;
  /** Never rejects. */
  run(request: RunRequest): Promise<RunResult>;
  validate(schema: Schema, value: unknown): Promise<Validation>;
  /** Joins the trace of a valid `traceparent` header; otherwise starts one. */
  originFrom(traceparent: string | null | undefined, tracestate?: string): Origin;
  /** Checks first: if it rejects over a config, the old steps stay. */
  replace(definitions: Definitions): Promise<void>;
  start(): Promise<void>;
  /** Takes no more jobs or ticks, and waits for the runs in hand. The store stays open. */
  drain(): Promise<void>;
  /** Logs the runs that a shutdown waits for, and aborts them in the end. Gives what stops it. */
  overseeShutdown(): () => void;
  /** Drains, then closes the store. */
  stop(): Promise<void>;
}
