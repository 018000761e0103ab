// What a trigger would do with an event, in words.
import type { Runtime } from '@triggery/core';
import { findingsFor, listGatekeepers, type Finding } from '@triggery/core/internal';
import { valueText } from '../recording/value-text.ts';
import type { Draft } from './draft.ts';
import { readReason } from './reasons.ts';
import type { TriggerSummary } from './triggers.ts';
import { formatDuration } from './words.ts';

const VALUE_ROOM = 300;

/** One answer for all the copies of a trigger that have it alike. */
export interface Answer {
  readonly status: 'fired' | 'waiting' | 'skipped' | 'errored';
  readonly verdict: string;
  readonly why: string;
  /** Its `when` has refused the event. */
  readonly showsWhen: boolean;
  readonly values: readonly (readonly [name: string, text: string])[];
  readonly instances: (string | number)[];
}

type Verdict = Pick<Answer, 'status' | 'verdict' | 'why'>;

const mayRun = (why: string): Verdict => ({ status: 'waiting', verdict: 'may run', why });

/** An empty box stands for no payload only if the event has never been seen with one. */
function isPayloadKnown({ parsed, origin }: Draft): boolean {
  return 'payload' in parsed && origin !== 'last payload, which is not JSON';
}

export function findingsOf(draft: Draft): Finding[] {
  const options = 'payload' in draft.parsed && isPayloadKnown(draft) ? draft.parsed : {};
  // A shared copy whose instances take its events is no news beside those instances.
  return findingsFor(draft.place.enter(), draft.eventName, options).filter(
    ({ explanation }) => explanation.reason !== 'scope-instances-open',
  );
}

/** Green only if nothing that was left unasked could stop it. */
function verdictIfUnopposed(runtime: Runtime, trigger: TriggerSummary, draft: Draft): Verdict {
  const { debounceMs, throttleMs, when, hasKey, concurrency } = trigger;
  if ((when || hasKey) && !isPayloadKnown(draft)) {
    return mayRun(`Its ${when ? 'when' : 'key'}() needs a payload to be asked.`);
  }
  const [gatekeeper] = listGatekeepers(runtime);
  if (gatekeeper !== undefined)
    return mayRun(`It will run unless the middleware "${gatekeeper}" cancels the event.`);
  const delay = debounceMs === undefined ? '' : ` after ${formatDuration(debounceMs)} of quiet`;
  const rate = throttleMs === undefined ? '' : ` at most once every ${formatDuration(throttleMs)}`;
  // An event that is held back meets its lane as that will be later.
  const mayBeHeld = debounceMs !== undefined || throttleMs !== undefined;
  if (mayBeHeld && (concurrency === 'exhaust' || concurrency === 'take-first'))
    return mayRun(`It will run${delay}${rate}, unless it is busy then.`);
  return { status: 'fired', verdict: 'will run', why: `It will run${delay}${rate}.` };
}

function verdictOf(
  runtime: Runtime,
  trigger: TriggerSummary,
  draft: Draft,
  { explanation }: Finding,
): Verdict {
  const { reason, error } = explanation;
  if (reason === undefined) return verdictIfUnopposed(runtime, trigger, draft);
  if (reason === 'errored') {
    if (!draft.payloadText.trim())
      return mayRun('Its when() or key() needs a payload to be asked.');
    const why = `Its when() or key() throws ${valueText(error, VALUE_ROOM)}`;
    return { status: 'errored', verdict: 'will fail', why };
  }
  const { cause, fix } = readReason(reason);
  if (reason === 'predicate') return mayRun(cause);
  // The switch beside it is the fix for a disabled trigger.
  const words =
    reason === 'when' ? ['Its when() returns false.'] : [cause, reason === 'disabled' ? '' : fix];
  return { status: 'skipped', verdict: 'will not run', why: words.join(' ') };
}

export function answersOf(
  runtime: Runtime,
  trigger: TriggerSummary,
  draft: Draft,
  findings: Finding[],
): Answer[] {
  const answers = new Map<string, Answer>();
  for (const finding of findings) {
    const { reason, instance } = finding.explanation;
    const verdict = verdictOf(runtime, trigger, draft, finding);
    const values = [...finding.values].map(
      ([name, value]) => [name, valueText(value, VALUE_ROOM)] as const,
    );
    const key = JSON.stringify([verdict, values]);
    if (!answers.has(key))
      answers.set(key, { ...verdict, showsWhen: reason === 'when', values, instances: [] });
    if (instance !== undefined) answers.get(key)!.instances.push(instance);
  }
  return [...answers.values()];
}
