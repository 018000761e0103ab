import type { FlowContext, TriggerType } from './context.ts';
import type {
  ApiRequest,
  ApiResponse,
  HttpInput,
  StateTriggerInput,
  StreamTriggerInput,
} from './inputs.ts';
import type { InputOf, OutputOf, Schema } from './schema.ts';
import type { StepTrigger } from './triggers.ts';

/** A topic that a step sends to. The object form labels its edge in the flow graph. */
type Enqueue =
  string | { readonly topic: string; readonly label?: string; readonly conditional?: boolean };

export interface StepConfig {
  readonly name: string;
  readonly description?: string;
  readonly triggers: readonly StepTrigger[];
  readonly enqueues?: readonly Enqueue[];
  readonly flows?: readonly string[];
  /** A run's writes, enqueues and acknowledgement commit together when it returns, or not at all. */
  readonly atomic?: boolean;
}

export interface StreamConfig {
  readonly name: string;
  /** Every value written to the stream must pass it. */
  readonly schema?: Schema;
  /** Accepted and ignored: streams live in the server's store. */
  readonly baseConfig?: { readonly storageType?: string };
  /** Without it, no browser may subscribe. */
  canSubscribe?(request: ApiRequest, groupId: string): boolean | Promise<boolean>;
}

type Parsed<Trigger, Field extends string> = Field extends keyof Trigger
  ? OutputOf<Trigger[Field]>
  : unknown;

/** A state or stream trigger has no schema, so it takes its input's type from its condition. */
type ConditionInput<Trigger, Base> = Trigger extends { readonly condition?: infer Condition }
  ? NonNullable<Condition> extends (input: infer Input extends Base, ctx: never) => unknown
    ? Input
    : Base
  : Base;

type TriggerInput<Trigger> = Trigger extends {
  readonly type: 'http' | 'api';
  readonly path: infer Path extends string;
}
  ? HttpInput<Parsed<Trigger, 'bodySchema'>, Path>
  : Trigger extends { readonly type: 'queue' }
    ? Parsed<Trigger, 'input'>
    : Trigger extends { readonly type: 'state' }
      ? ConditionInput<Trigger, StateTriggerInput>
      : Trigger extends { readonly type: 'stream' }
        ? ConditionInput<Trigger, StreamTriggerInput>
        : undefined;

type TriggerData<Trigger> = Trigger extends { readonly type: 'http' | 'api' }
  ? Parsed<Trigger, 'bodySchema'>
  : TriggerInput<Trigger>;

type Inputs<Trigger> = {
  [Type in TriggerType]: TriggerInput<
    Extract<Trigger, { readonly type: Type extends 'http' ? 'http' | 'api' : Type }>
  >;
};

type Responses<Schemas> = {
  [Status in keyof Schemas & number]: ApiResponse<Status> &
    (undefined extends InputOf<Schemas[Status]>
      ? { body?: InputOf<Schemas[Status]> }
      : { body: InputOf<Schemas[Status]> });
}[keyof Schemas & number];

type TriggerResponse<Trigger> = Trigger extends { readonly type: 'http' | 'api' }
  ? Trigger extends { readonly responseSchema: infer Schemas }
    ? Responses<Schemas>
    : ApiResponse
  : never;

/** A streaming handler returns nothing. With no HTTP trigger, the result is ignored. */
type Result<Trigger> = [TriggerResponse<Trigger>] extends [never]
  ? unknown
  : TriggerResponse<Trigger> | void;

type TopicOf<Entry> = Entry extends string
  ? Entry
  : Entry extends { readonly topic: infer Topic extends string }
    ? Topic
    : never;

type Topics<Config extends StepConfig> = 'enqueues' extends keyof Config
  ? TopicOf<NonNullable<Config['enqueues']>[number]>
  : never;

/** The handler of a step, typed by its config. */
export type Handlers<Config extends StepConfig> = (
  input: TriggerInput<Config['triggers'][number]>,
  ctx: FlowContext<
    Topics<Config>,
    TriggerData<Config['triggers'][number]>,
    Inputs<Config['triggers'][number]>,
    TriggerResponse<Config['triggers'][number]>
  >,
) => Result<Config['triggers'][number]> | Promise<Result<Config['triggers'][number]>>;

/** What a step file exports. */
export interface StepDefinition {
  readonly config: StepConfig;
  /** Only a step with no triggers may leave it out. */
  readonly handler?: (input: never, ctx: never) => unknown;
  /** Named in errors about this step. */
  readonly file?: string | undefined;
}

/** A stream's config, or what a stream file exports. */
export type StreamDefinition =
  StreamConfig | { readonly config: StreamConfig; readonly file?: string | undefined };
