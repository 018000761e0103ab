import type { Middleware, Runtime } from '@triggery/core';
import type { EnqueueMessage, LogLevel, State, Streams, TriggerInfo } from './context.ts';
import type { StepDefinition, StreamDefinition } from './step.ts';

export interface Limits {
  /** A request's body, a message or a stored value, as JSON. 1 MB by default. */
  readonly maxBodyBytes: number;
  /** How deeply JSON may nest. 100 by default. */
  readonly maxDepth: number;
  /** Streaming responses and subscriptions open at once. 10,000 by default. */
  readonly maxOpenStreams: number;
  /** How far a subscriber may fall behind before it is dropped. 1 MB by default. */
  readonly maxSubscriberLagBytes: number;
  /**
   * The request bodies held at once, as parsed, and apart from them the jobs. By default 1/32 of
   * the heap's limit, or four times `maxBodyBytes` if that is more.
   */
  readonly maxBytesInHand?: number;
}

export interface LogOptions {
  /** `info` by default. */
  readonly level?: LogLevel | 'silent';
  /** `json` by default, and `pretty` with `dev`. */
  readonly format?: 'json' | 'pretty';
  /** Gets each line, without its line break. By default it goes to standard output. */
  readonly write?: (line: string) => void;
}

export interface ServerOptions {
  readonly steps: readonly StepDefinition[];
  readonly streams?: readonly StreamDefinition[] | undefined;
  /** PostgreSQL. Without it, the store is embedded. */
  readonly databaseUrl?: string | undefined;
  /** The embedded store's folder, `.triggery` by default. `':memory:'` keeps nothing. */
  readonly dataDir?: string | undefined;
  readonly middleware?: readonly Middleware[] | undefined;
  /** With a port, `start` listens on it; 0 takes a free one. Without, use `fetch`. */
  readonly port?: number | undefined;
  /** Loopback by default. */
  readonly host?: string | undefined;
  /** Serves the console and the OpenAPI document, and makes logs readable. */
  readonly dev?: boolean | undefined;
  /** Serves `/openapi.json`. */
  readonly openapi?: boolean | undefined;
  /** The origins whose pages may call the server, or `'*'` for any page, without cookies. */
  readonly cors?: readonly string[] | undefined;
  /** How many seconds an idle connection stays open, 65 by default. */
  readonly keepAliveTimeout?: number | undefined;
  /** How many seconds `stop` waits before it aborts the runs in hand. By default it has no limit. */
  readonly shutdownTimeout?: number | undefined;
  readonly limits?: Partial<Limits> | undefined;
  readonly log?: LogOptions | undefined;
}

export interface Server {
  /** Opens the store, starts the workers and schedules, and listens if there is a `port`. */
  start(): Promise<void>;
  /** Takes no new work, finishes what it has, and closes the store. */
  stop(): Promise<void>;
  /** Swaps in other steps and streams. If they are invalid it rejects, and the old ones stay. */
  reload(definitions: Pick<ServerOptions, 'steps' | 'streams'>): Promise<void>;
  readonly fetch: (request: Request) => Promise<Response>;
  readonly enqueue: (message: EnqueueMessage) => Promise<void>;
  readonly state: State;
  readonly streams: Streams;
  readonly runtime: Runtime;
  /** Where it listens, once started with a `port`. */
  readonly url: string | undefined;
}

/** The payload of the event that runs a step, as middleware and records see it. */
export interface StepEvent {
  /** A very large one is taken out when its run has ended. */
  readonly input: unknown;
  readonly trigger: TriggerInfo;
  readonly attempt: number;
  readonly traceId: string;
  /** The id of the stored run, unique across processes. */
  readonly runId: string;
  /** W3C trace context of the cause; absent when the trace starts here. */
  readonly traceparent: string | undefined;
  readonly tracestate?: string | undefined;
  /** The status of an HTTP run's response, once there is one. */
  responseStatus?: number | undefined;
  /**
   * What this run hands on to all that it causes. A tracing middleware sets it, in `onRunStart`,
   * to the ids of the span that it has opened.
   */
  span: {
    readonly traceId: string;
    readonly spanId: string;
    readonly traceFlags?: number | undefined;
    readonly traceState?: string | undefined;
  };
}
