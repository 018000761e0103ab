import { describeError } from '@triggery/core/internal';

/** What ends an order early. */
export interface Fault {
  /** A `failure` is what the search looks for. A `refusal` says that it cannot search. */
  readonly kind: 'failure' | 'refusal';
  readonly problem: string;
  readonly cause?: unknown;
  /** Follows the story. */
  readonly advice?: string;
}

export function messageOf(error: unknown): string {
  const { message } = Object(error) as { message?: unknown };
  return typeof message === 'string' && message ? message.trimEnd() : describeError(error);
}

export function thrownBy(culprit: string, cause: unknown, advice = ''): Fault {
  return { kind: 'failure', problem: `${culprit}: ${messageOf(cause)}`, cause, advice };
}

export function refusal(problem: string): Fault {
  return { kind: 'refusal', problem };
}

export function unrepeatable(evidence: string): Fault {
  return {
    ...refusal(`The scenario behaves differently on the same moves: ${evidence}`),
    advice:
      'The usual causes are real timers or requests, Math.random, state kept between orders (such as a page that a failed order left mounted), and another search that runs at the same time. ' +
      "Wait with the context's sleep, send through world.remote, and make all state inside the scenario.",
  };
}

export function neverEnds(evidence: string, advice: string): Fault {
  return { ...refusal(`The scenario never ends: ${evidence}`), advice };
}
