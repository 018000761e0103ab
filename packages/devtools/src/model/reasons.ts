import type { Run } from '../recording/run.ts';

export interface Reason {
  /** A few words, for a bar or a row. */
  readonly label: string;
  readonly cause: string;
  readonly fix?: string;
}

const MISSING = 'missing-required-condition:';
const MIDDLEWARE = 'middleware:';

const busy = (strategy: string): Reason => ({
  label: 'busy',
  cause: `Another run was in flight, and the concurrency is "${strategy}".`,
});

const reasons: Readonly<Record<string, Reason>> = {
  when: { label: 'when is false', cause: 'Its when() returned false.' },
  disabled: {
    label: 'disabled',
    cause: 'The trigger is disabled.',
    fix: 'Call enable(), or switch it on under "Why not?".',
  },
  debounced: { label: 'debounced', cause: 'A newer event came before its debounce ran out.' },
  throttled: { label: 'throttled', cause: 'Its throttle has just let another event through.' },
  'concurrency-take-first': busy('take-first'),
  'concurrency-exhaust': busy('exhaust'),
  'concurrency-queue-latest': {
    label: 'replaced in queue',
    cause: 'A newer event took its place, and the concurrency is "queue-latest".',
  },
  'queue-full': {
    label: 'queue full',
    cause: 'Its queue is full.',
    fix: 'Raise maxQueued or parallel, or fire less often.',
  },
  'cascade-overflow': {
    label: 'chain too deep',
    cause: 'The chain of events that fire events is too deep.',
    fix: 'Break the chain, or raise maxCascadeDepth.',
  },
  'cascade-cycle': {
    label: 'cycle',
    cause: 'A cycle: this trigger was already in the chain for the same event.',
    fix: 'Break the chain, or give the trigger a key.',
  },
  'superseded-by-latest': {
    label: 'superseded',
    cause: 'A newer run superseded it, under "take-latest".',
  },
  cancelled: { label: 'cancelled', cause: 'An event in its cancelOn, or cancel(), ended it.' },
  timeout: { label: 'timed out', cause: 'It ran for longer than its timeout.' },
  'trigger-disabled': { label: 'disabled', cause: 'The trigger was disabled meanwhile.' },
  'trigger-replaced': { label: 'replaced', cause: 'A trigger with the same id replaced this one.' },
  'trigger-disposed': { label: 'disposed', cause: 'The trigger was disposed meanwhile.' },
  'scope-closed': { label: 'scope closed', cause: 'Its scope instance closed.' },
  'runtime-disposed': { label: 'disposed', cause: 'The runtime was disposed.' },
  'cancel-on': { label: 'cancels', cause: 'This event is in its cancelOn, so it only cancels.' },
  predicate: {
    label: 'predicate',
    cause: 'It has a predicate, which decides when it sees the action.',
  },
};

/** A reason from a record or from `explain`, in words. */
export function readReason(reason: string): Reason {
  if (reason.startsWith(MISSING)) {
    const name = reason.slice(MISSING.length);
    return {
      label: `missing ${name}`,
      cause: `It requires the condition "${name}", which nothing provides.`,
      fix: 'Register that condition, or drop it from required.',
    };
  }
  if (reason.startsWith(MIDDLEWARE)) {
    const cause = `A middleware cancelled the event: ${reason.slice(MIDDLEWARE.length)}`;
    return { label: 'middleware', cause };
  }
  return reasons[reason] ?? { label: reason, cause: reason };
}

export function outcomeOf({ status, reason = '', actions, fire, error }: Run): Reason {
  switch (status) {
    case 'fired':
      return { label: 'fired', cause: 'It ran to its end.' };
    case 'running':
      return { label: 'running', cause: 'Its handler has not finished yet.' };
    case 'waiting':
      return { label: 'waiting', cause: 'It waits in a queue, a debounce or a throttle.' };
    case 'unheard':
      return { label: 'no listener', cause: `Nothing listened to "${fire.eventName}".` };
    case 'errored': {
      // The handler may have caught an action's error, and then failed with another.
      const failed = actions.find(
        (call) => call.state === 'failed' && call.error?.text === error?.text,
      )?.name;
      if (failed === undefined) return { label: 'errored', cause: `It failed with ${reason}` };
      return { label: `${failed} threw`, cause: `The action "${failed}" threw ${reason}` };
    }
    default:
      return readReason(reason);
  }
}
