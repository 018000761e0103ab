import type { Uninferred } from '@triggery/core/internal';
import type { HttpInput, StateTriggerInput, StreamTriggerInput } from './inputs.ts';

export type LogLevel = 'debug' | 'info' | 'warn' | 'error';

export type Logger = Readonly<Record<LogLevel, (message: string, fields?: unknown) => void>>;

/** `path` is dotted, such as `totals.net`; `''` is the whole value. */
export type UpdateOp =
  | { readonly type: 'set'; readonly path: string; readonly value: unknown }
  | { readonly type: 'increment' | 'decrement'; readonly path: string; readonly by?: number }
  | { readonly type: 'merge'; readonly path?: string; readonly value: object }
  | { readonly type: 'remove'; readonly path: string };

export interface WriteResult<T = unknown> {
  readonly old_value: T | null;
  readonly new_value: T;
}

export interface PageOptions {
  /** From 1 to 1,000; 100 by default. A page of large values may hold fewer. */
  readonly limit?: number | undefined;
  /** The `next` of the page before. */
  readonly after?: string | null | undefined;
}

export interface Page<T = unknown> {
  readonly items: { readonly id: string; readonly value: T }[];
  /** `null` on the last page. */
  readonly next: string | null;
}

type Patch<T> = unknown extends T ? Readonly<Record<string, unknown>> : Partial<T>;

/** Items in groups: `ctx.state`, or one stream. */
export interface Items<Value = unknown> {
  get<T = Value>(group: string, id: string): Promise<T | null>;
  set<T extends Value = Value>(group: string, id: string, value: T): Promise<WriteResult<T>>;
  /** Takes operations, or an object to merge shallowly. */
  update<T = Value>(
    group: string,
    id: string,
    change: readonly UpdateOp[] | Uninferred<Patch<T>>,
  ): Promise<WriteResult<T>>;
  /** Resolves with the value that was removed. */
  delete<T = Value>(group: string, id: string): Promise<T | null>;
  list<T = Value>(group: string): Promise<T[]>;
  /** A part of the group, in the order of `list`. */
  page<T = Value>(group: string, options?: PageOptions): Promise<Page<T>>;
}

export interface State extends Items {
  clear(group: string): Promise<void>;
}

export interface Stream<Value = unknown> extends Items<Value> {
  /** Tells the group's present subscribers of an event. It is no item, and triggers no step. */
  send(channel: { readonly groupId: string; readonly id?: string }, event: unknown): Promise<void>;
}

/** Augment it to type a stream: `interface Streams { orders: Stream<Order> }`. */
export interface Streams {
  readonly [name: string]: Items;
}

export interface EnqueueMessage<Topic extends string = string> {
  readonly topic: Topic;
  readonly data?: unknown;
  readonly messageGroupId?: string | undefined;
  readonly delaySeconds?: number | undefined;
  /** A message whose topic and key were stored in the last 24 hours is dropped. */
  readonly idempotencyKey?: string | undefined;
}

export type TriggerType = 'http' | 'queue' | 'cron' | 'state' | 'stream';

export interface TriggerInfo {
  readonly type: TriggerType;
  /** Its position in the step's `triggers`. */
  readonly index: number;
  readonly path?: string;
  readonly method?: string;
  readonly topic?: string;
  readonly expression?: string;
}

/** The handler's input for each type of trigger. */
interface TriggerInputs {
  http: HttpInput;
  queue: unknown;
  cron: undefined;
  state: StateTriggerInput;
  stream: StreamTriggerInput;
}

type InputsByType = Record<TriggerType, unknown>;

/** Any value at all. Naming the response keeps a branch's `status: 200` from widening to a number. */
type Anything<Response> = Response | NonNullable<unknown> | null | void;

type Branch<Input, Response> = (input: Input) => Anything<Response> | Promise<Anything<Response>>;

export type MatchBranches<Inputs extends InputsByType = TriggerInputs, Response = never> = {
  readonly [Type in TriggerType]?: Branch<Inputs[Type], Response>;
} & { readonly default?: Branch<Inputs[TriggerType], Response> };

type BranchResult<Given> = Given extends (input: never) => infer Result ? Awaited<Result> : never;

export interface FlowContext<
  Topic extends string = string,
  Data = unknown,
  Inputs extends InputsByType = TriggerInputs,
  Response = never,
> {
  readonly logger: Logger;
  /** Inherited by everything that this run causes. */
  readonly traceId: string;
  /** Aborts on a timeout, or when this process loses the job. */
  readonly signal: AbortSignal;
  /** From 1. */
  readonly attempt: number;
  readonly trigger: TriggerInfo;
  readonly state: State;
  readonly streams: Streams;
  enqueue(message: EnqueueMessage<Topic>): Promise<void>;
  /** The body of a request; otherwise the input itself. */
  readonly getData: () => Data;
  /** Runs the branch for this run's trigger, or `default`, if there is one. */
  match<Branches extends MatchBranches<Inputs, Response>>(
    branches: Branches,
  ): Promise<BranchResult<Branches[keyof Branches]> | undefined>;
}
