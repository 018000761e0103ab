import type { RunControl } from '@triggery/core/internal';
import type { FlowContext, Logger, MatchBranches, TriggerInfo } from '../types/context.ts';
import type { ApiRequest } from '../types/inputs.ts';
import type { StepEvent } from '../types/server.ts';
import type { StepTrigger } from '../types/triggers.ts';
import { createEnqueue, createState, createStreams, type Access } from './data-access.ts';

export interface ContextSources extends Access {
  readonly event: StepEvent;
  readonly control: RunControl;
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

const CONTROL = Symbol('control');

// Most runs never read their signal, so it is made on first use. All contexts share this getter:
// V8 keeps one made per object in its old generation, and with it the whole run.
const signalGetter = {
  enumerable: true,
  configurable: true,
  get(this: { [CONTROL]: RunControl }): AbortSignal {
    return this[CONTROL].signal;
  },
};

/** Every member is an own property, so the context may be destructured or spread. */
export function createContext(sources: ContextSources): FlowContext {
  const { event, input } = sources;
  const { trigger } = event;

  async function match(branches: MatchBranches): Promise<unknown> {
    const branch = branches[trigger.type] ?? branches.default;
    return branch?.(input() as never);
  }

  const context: Omit<FlowContext, 'signal'> & { [CONTROL]: RunControl } = {
    traceId: event.span.traceId,
    attempt: event.attempt,
    trigger,
    logger: sources.createLogger(),
    state: createState(sources),
    streams: createStreams(sources),
    enqueue: createEnqueue(sources),
    getData: () => (trigger.type === 'http' ? (input() as ApiRequest).body : input()),
    match: match as FlowContext['match'],
    [CONTROL]: sources.control,
  };
  return Object.defineProperty(context, 'signal', signalGetter) as typeof context & FlowContext;
}
