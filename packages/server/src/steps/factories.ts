import type { Uninferred } from '@triggery/core/internal';
import type { HttpInput, StateTriggerInput, StreamTriggerInput } from '../types/inputs.ts';
import type { OutputOf, Schema } from '../types/schema.ts';
import type { Handlers, StepConfig } from '../types/step.ts';
import type {
  Conditional,
  CronOptions,
  HttpMethod,
  HttpOptions,
  QueueOptions,
  StateOptions,
  StreamOptions,
  TriggerCondition,
} from '../types/triggers.ts';

type Made<Fields, Input> = Readonly<Fields> & Conditional<Input>;

/** Where a schema was left out, there is none to infer. */
type Parsed<S> = [S] extends [never] ? unknown : OutputOf<S>;

type ResponseSchemas = NonNullable<HttpOptions['responseSchema']>;

type Field<Name extends string, Value> = [Value] extends [never]
  ? unknown
  : { readonly [Key in Name]: Value };

function make<Trigger>(fields: { type: string }, options: unknown, last?: unknown): Trigger {
  const given = (typeof options === 'function' ? { condition: options } : (options ?? {})) as {
    condition?: unknown;
  };
  if (typeof given !== 'object') {
    throw new Error(`[triggery] The options of ${fields.type}() must be an object or a condition.`);
  }
  if (given.condition && last) {
    throw new Error(
      `[triggery] ${fields.type}() was given a condition both as an option and as its last argument. Keep one.`,
    );
  }
  return { ...given, ...fields, ...(last ? { condition: last } : {}) } as Trigger;
}

/** Runs the step for each request to `method path`. `:name` in the path is a parameter. */
export function http<
  Body extends Schema = never,
  Responses extends ResponseSchemas = never,
  Path extends string = string,
>(
  method: HttpMethod,
  path: Path,
  options?:
    | (Omit<HttpOptions, 'bodySchema' | 'responseSchema'> & {
        readonly bodySchema?: Body;
        readonly responseSchema?: Responses;
      } & Conditional<HttpInput<Parsed<Uninferred<Body>>, Uninferred<Path>>>)
    | TriggerCondition<HttpInput<unknown, Uninferred<Path>>>,
  condition?: TriggerCondition<HttpInput<Parsed<Uninferred<Body>>, Uninferred<Path>>>,
): Uninferred<
  Made<{ type: 'http'; method: HttpMethod; path: Path }, HttpInput> &
    Pick<HttpOptions, 'queryParams' | 'middleware'> &
    Field<'bodySchema', Body> &
    Field<'responseSchema', Responses>
> {
  const fields = { type: 'http', method, path };
  return make(fields, options, condition);
}

/** Runs the step for each message sent to `topic`. */
export function queue<Input extends Schema = never>(
  topic: string,
  options?:
    | (Omit<QueueOptions, 'input'> & { readonly input?: Input } & Conditional<
          Parsed<Uninferred<Input>>
        >)
    | TriggerCondition,
  condition?: TriggerCondition<Parsed<Uninferred<Input>>>,
): Uninferred<
  Made<{ type: 'queue'; topic: string }, unknown> &
    Pick<QueueOptions, 'infrastructure'> &
    Field<'input', Input>
> {
  const fields = { type: 'queue', topic };
  return make(fields, options, condition);
}

/** Runs the step on a schedule: 5 fields, 6 (seconds first) or 7 (and the year). */
export function cron(
  expression: string,
  options?: (CronOptions & Conditional<undefined>) | TriggerCondition<undefined>,
  condition?: TriggerCondition<undefined>,
): Made<{ type: 'cron'; expression: string } & CronOptions, undefined> {
  const fields = { type: 'cron', expression };
  return make(fields, options, condition);
}

/** Runs the step for each committed change of `state`. */
export function state<T = unknown>(
  options?:
    (StateOptions & Conditional<StateTriggerInput<T>>) | TriggerCondition<StateTriggerInput<T>>,
  condition?: TriggerCondition<StateTriggerInput<T>>,
): Made<{ type: 'state' } & StateOptions, StateTriggerInput<Uninferred<T>>> {
  return make({ type: 'state' }, options, condition);
}

/** Runs the step for each committed change of a stream. */
export function stream<T = unknown>(
  streamName: string,
  options?:
    (StreamOptions & Conditional<StreamTriggerInput<T>>) | TriggerCondition<StreamTriggerInput<T>>,
  condition?: TriggerCondition<StreamTriggerInput<T>>,
): Made<{ type: 'stream'; streamName: string } & StreamOptions, StreamTriggerInput<Uninferred<T>>> {
  const fields = { type: 'stream', streamName };
  return make(fields, options, condition);
}

/** Pairs a config with its handler, whose types it infers. */
export function step<const Config extends StepConfig>(
  config: Config,
  // `Uninferred` has the handler checked against a known config, so a literal status stays literal.
  handler: Uninferred<Handlers<Config>>,
): { readonly config: Config; readonly handler: Handlers<Config> } {
  return { config, handler };
}
