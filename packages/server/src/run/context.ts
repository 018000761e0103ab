import type {
  FlowContext,
  Logger,
  MatchBranches,
  State,
  Streams,
  TriggerInfo,
} from '../types/context.ts';
import type { ApiRequest } from '../types/inputs.ts';
import type { StepEvent } from '../types/server.ts';
import type { StepTrigger } from '../types/triggers.ts';
import { createEnqueue, createState, createStreams, type WithSession } from './data-access.ts';
import type { RunAbort } from './run-abort.ts';
import type { Services } from './session.ts';

export interface ContextSources {
  readonly services: Services;
  readonly event: StepEvent;
  readonly abort: RunAbort;
  readonly withSession: WithSession;
  readonly createLogger: () => Logger;
  /** It changes once a schema has parsed it. */
  readonly input: () => unknown;
}

export function describeTrigger(trigger: StepTrigger, index: number): TriggerInfo {
  switch (trigger.type) {
    case 'api':
    case 'http':
      return { type: 'http', index, path: trigger.path, method: trigger.method };
    case 'queue':
      return { type: 'queue', index, topic: trigger.topic };
    case 'cron':
      return { type: 'cron', index, expression: trigger.expression };
    default:
      return { type: trigger.type, index };
  }
}

type LazyMembers = Pick<FlowContext, 'signal' | 'logger' | 'state' | 'streams'>;

/** The members that most runs never read. */
class Lazy implements LazyMembers {
  readonly #sources: ContextSources;
  #logger: Logger | undefined;
  #state: State | undefined;
  #streams: Streams | undefined;

  constructor(sources: ContextSources) {
    this.#sources = sources;
  }

  get signal(): AbortSignal {
    return this.#sources.abort.signal;
  }

  get logger(): Logger {
    return (this.#logger ??= this.#sources.createLogger());
  }

  get state(): State {
    return (this.#state ??= createState(this.#sources.services, this.#sources.withSession));
  }

  get streams(): Streams {
    return (this.#streams ??= createStreams(this.#sources.services, this.#sources.withSession));
  }
}

const LAZY = Symbol('lazy');

// All contexts share these getters. V8 keeps a getter made per object in its old generation,
// and with it everything of the run that the getter refers to.
const lazyGetters = (['signal', 'logger', 'state', 'streams'] as const).map((name) => ({
  name,
  enumerable: true,
  configurable: true,
  get(this: { [LAZY]: Lazy }): unknown {
    return this[LAZY][name];
  },
}));

/** Every member is an own property, so the context may be destructured or spread. */
export function createContext(sources: ContextSources): FlowContext {
  const { services, event, withSession, input } = sources;
  const { trigger } = event;

  async function match(branches: MatchBranches): Promise<unknown> {
    const branch = branches[trigger.type] ?? branches.default;
    return branch?.(input() as never);
  }

  const context: Omit<FlowContext, keyof LazyMembers> & { [LAZY]: Lazy } = {
    traceId: event.span.traceId,
    attempt: event.attempt,
    trigger,
    enqueue: createEnqueue(services, withSession),
    getData: () => (trigger.type === 'http' ? (input() as ApiRequest).body : input()),
    match: match as FlowContext['match'],
    [LAZY]: new Lazy(sources),
  };
  for (const getter of lazyGetters) Object.defineProperty(context, getter.name, getter);
  return context as typeof context & LazyMembers;
}
