import type { FlowContext } from './context.ts';
import type { ApiResponse, HttpInput, StateTriggerInput, StreamTriggerInput } from './inputs.ts';
import type { Schema } from './schema.ts';

/** It is a method's type, so that a condition may declare a narrower input than it is offered. */
export type TriggerCondition<Input = unknown> = {
  check(input: Input, ctx: FlowContext): boolean | Promise<boolean>;
}['check'];

export type HttpMethod = 'GET' | 'POST' | 'PUT' | 'PATCH' | 'DELETE' | 'HEAD' | 'OPTIONS';

export type ApiMiddleware<Body = unknown> = {
  handle(
    request: HttpInput<Body>,
    ctx: FlowContext,
    next: () => Promise<ApiResponse>,
  ): ApiResponse | void | Promise<ApiResponse | void>;
}['handle'];

interface QueryParam {
  readonly name: string;
  readonly description?: string;
}

export interface HttpOptions {
  readonly bodySchema?: Schema;
  /** By status code. */
  readonly responseSchema?: { readonly [status: number]: Schema };
  readonly queryParams?: readonly QueryParam[];
  readonly middleware?: readonly ApiMiddleware[];
  readonly infrastructure?: Infrastructure;
}

export interface QueueSettings {
  readonly type?: 'standard' | 'fifo';
  /** 3 by default. */
  readonly maxRetries?: number;
  /** In ms, 1,000 by default. It doubles with each retry. */
  readonly retryDelay?: number;
  /** In seconds, 30 by default: how long after a kill the job runs again. */
  readonly visibilityTimeout?: number;
  readonly delaySeconds?: number;
  /** Runs at once in each process, 10 by default. */
  readonly concurrency?: number;
  /** A topic that also gets each message that becomes a dead letter. */
  readonly deadLetterQueue?: string;
}

interface Infrastructure {
  readonly queue?: QueueSettings;
  /** `timeout` is in seconds. `ram` is ignored. */
  readonly handler?: { readonly timeout?: number; readonly ram?: number };
}

export interface QueueOptions {
  readonly input?: Schema;
  readonly infrastructure?: Infrastructure;
}

export interface CronOptions {
  /** What a tick does while an earlier one is unfinished, in any process. `allow` by default. */
  readonly overlap?: 'allow' | 'skip' | 'queue';
  readonly infrastructure?: Infrastructure;
  /** An IANA name; UTC by default. */
  readonly timezone?: string;
}

export interface StateOptions {
  readonly infrastructure?: Infrastructure;
  /** Only changes in this group. */
  readonly namespace?: string;
  /** Only changes whose new value has these fields, which may be dotted paths. */
  readonly filter?: Readonly<Record<string, unknown>>;
}

export interface StreamOptions {
  readonly infrastructure?: Infrastructure;
  readonly groupId?: string;
  readonly itemId?: string;
}

export interface Conditional<Input = unknown> {
  readonly condition?: TriggerCondition<Input> | undefined;
}

export interface HttpTrigger extends HttpOptions, Conditional<HttpInput> {
  /** `api` is an alias; a checked step has only `http`. */
  readonly type: 'http' | 'api';
  readonly method: HttpMethod;
  readonly path: string;
}

export interface QueueTrigger extends QueueOptions, Conditional {
  readonly type: 'queue';
  readonly topic: string;
}

export interface CronTrigger extends CronOptions, Conditional<undefined> {
  readonly type: 'cron';
  readonly expression: string;
}

export interface StateTrigger extends StateOptions, Conditional<StateTriggerInput> {
  readonly type: 'state';
}

export interface StreamTrigger extends StreamOptions, Conditional<StreamTriggerInput> {
  readonly type: 'stream';
  readonly streamName: string;
}

export type StepTrigger = HttpTrigger | QueueTrigger | CronTrigger | StateTrigger | StreamTrigger;
