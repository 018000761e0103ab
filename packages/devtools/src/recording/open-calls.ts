// Pairs an action's answer with its call, as a run may have several calls of one action in flight.
import type { ActionContext } from '@triggery/core';
import type { Run } from './run.ts';

interface OpenCall {
  readonly context: ActionContext;
  /** Among its run's actions. */
  readonly index: number;
  readonly turn: number;
}

export class OpenCalls {
  /** By the runs' fire, so that a call that never answers is let go with its run. */
  readonly #calls = new WeakMap<object, OpenCall[]>();
  /** Goes up a microtask after a call, and so before any promise of that call can answer. */
  #turn = 0;
  #isTurning = false;

  /** Notes what is about to be the run's next call. */
  add({ fire, actions }: Run, context: ActionContext): void {
    const call = { context, index: actions.length, turn: this.#turn };
    this.#calls.set(fire, [...(this.#calls.get(fire) ?? []), call]);
    if (this.#isTurning) return;
    this.#isTurning = true;
    void Promise.resolve().then(() => {
      this.#turn++;
      this.#isTurning = false;
    });
  }

  take({ fire }: Run, answer: ActionContext): { index: number; isAsync: boolean } | undefined {
    const calls = this.#calls.get(fire) ?? [];
    const at = calls.findIndex(
      ({ context: { runId, actionName, payload } }) =>
        runId === answer.runId &&
        actionName === answer.actionName &&
        Object.is(payload, answer.payload),
    );
    if (at < 0) return;
    const { index, turn } = calls.splice(at, 1)[0]!;
    if (!calls.length) this.#calls.delete(fire);
    return { index, isAsync: turn !== this.#turn };
  }

  /** The index of the call whose handler may be the code that is running now. */
  current({ fire, id }: Run): number | undefined {
    const isCurrent = ({ context, turn }: OpenCall) => context.runId === id && turn === this.#turn;
    return this.#calls.get(fire)?.filter(isCurrent).pop()?.index;
  }
}
