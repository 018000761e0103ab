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

/** Every member is an own property, so the context may be destructured or spread. */
export function createContext(sources: ContextSources): FlowContext {
  const { services, event, abort, withSession, input } = sources;
  const { trigger } = event;
  let logger: Logger | undefined;
  let state: State | undefined;
  let streams: Streams | undefined;

  async function match(branches: MatchBranches): Promise<unknown> {
    const branch = branches[trigger.type] ?? branches.default;
    return branch?.(input() as never);
  }

  return {
    traceId: event.span.traceId,
    attempt: event.attempt,
    trigger,
    enqueue: createEnqueue(services, withSession),
    getData: () => (trigger.type === 'http' ? (input() as ApiRequest).body : input()),
    match: match as FlowContext['match'],
    get signal() {
      return abort.signal;
    },
    get logger() {
      return (logger ??= sources.createLogger());
    },
    get state() {
      return (state ??= createState(services, withSession));
    },
    get streams() {
      return (streams ??= createStreams(services, withSession));
    },
  };
}
