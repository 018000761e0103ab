// Motia's steps before its version 1 have one trigger, whose fields lie flat in the config, and
// other names in their context. Nothing else in the server knows of that form.
import type { FlowContext, Items } from '../types/context.ts';
import type { StepDefinition } from '../types/step.ts';
import * as is from './rules.ts';

type Fields = Record<string, unknown>;
type Callback = (...args: unknown[]) => unknown;

function withGetGroup<Given extends Items>(items: Given) {
  return { ...items, getGroup: items.list };
}

function flatStream(stream: Items) {
  async function set(group: string, id: string, value: unknown): Promise<unknown> {
    const { new_value: item } = await stream.set(group, id, value);
    return is.isRecord(item) ? { id, ...item } : item;
  }
  return { ...withGetGroup(stream), set };
}

/** Middleware and the handler of a run share one, as they may leave notes on it. */
const flatContexts = new WeakMap<FlowContext, object>();

function flatContext(ctx: FlowContext): object {
  const flat = flatContexts.get(ctx) ?? {
    ...ctx,
    emit: ctx.enqueue,
    state: withGetGroup(ctx.state),
    streams: new Proxy(ctx.streams, {
      get(streams, name: string) {
        const stream = streams[name];
        return stream && flatStream(stream);
      },
    }),
  };
  flatContexts.set(ctx, flat);
  return flat;
}

/** For a handler or a middleware, which both take the context second. */
function withFlatContext(callback: Callback): Callback {
  return (input, ctx, ...rest) => callback(input, flatContext(ctx as FlowContext), ...rest);
}

/** Each moves its trigger's fields out of the config. What stays is checked as any step's is. */
const FORMS: Record<string, (config: Fields) => Fields> = {
  api(config) {
    const { method, path, bodySchema, responseSchema, queryParams, ...others } = config;
    const { middleware = [], infrastructure, ...rest } = others;
    is.listOf(is.callable)(middleware, 'config.middleware');
    const trigger = { type: 'http', method, path, bodySchema, responseSchema, queryParams };
    const wrapped = (middleware as Callback[]).map(withFlatContext);
    return { ...rest, triggers: [{ ...trigger, infrastructure, middleware: wrapped }] };
  },
  event({ subscribes, input, infrastructure, ...rest }) {
    is.listOf(is.name)(subscribes, 'config.subscribes');
    const topics = [...new Set(subscribes as string[])];
    const triggers = topics.map((topic) => ({ type: 'queue', topic, input, infrastructure }));
    return { ...rest, triggers };
  },
  cron({ cron: expression, infrastructure, ...rest }) {
    is.name(expression, 'config.cron');
    return { ...rest, triggers: [{ type: 'cron', expression, infrastructure }] };
  },
  noop: (config) => ({ ...config, triggers: [] }),
};

/** Gives any other definition back as it is. */
export function fromFlatForm(definition: StepDefinition): StepDefinition {
  const given: unknown = definition.config;
  if (!is.isRecord(given) || 'triggers' in given || !('type' in given)) return definition;
  const { type, emits, ...fields } = given;
  is.oneOf(...Object.keys(FORMS))(type, 'config.type');
  const config = { enqueues: emits, ...FORMS[type as string]!(fields) };

  const handler = definition.handler as Callback | undefined;
  // A schedule's handler takes the context alone.
  const withInput: Callback | undefined = type === 'cron' ? (_, ctx) => handler!(ctx) : handler;
  return {
    config: config as unknown as StepDefinition['config'],
    handler: typeof handler === 'function' ? withFlatContext(withInput!) : handler,
  };
}
