import { expectUsage } from './arguments.ts';
import { thrownBy } from './faults.ts';
import { waitInRealTime } from './real-time.ts';
import type { Stage } from './stage.ts';
import type { Line } from './story.ts';

/**
 * By step: how many turns of real timers it took to finish, when that was first seen. Testing
 * Library's events take some. A step that waits only for other moves takes none, and gets none.
 */
export type StepTimes = Map<string, number>;

const TURNS_IN_OWN_MOVE = 50;
const TURNS_IN_LATER_MOVE = 4;

export class Actors {
  /** The async steps that have not finished, each with the line of its move. */
  readonly pending = new Map<string, Line>();
  /** The steps that can be made now. */
  readonly ready = new Set<string>();
  readonly #names = new Set<string>();
  readonly #stage: Stage;
  readonly #times: StepTimes;
  #finished: string[] = [];
  #isWaiting = false;

  constructor(stage: Stage, times: StepTimes) {
    this.#stage = stage;
    this.#times = times;
  }

  readonly add = (name: string, steps: readonly (() => unknown)[]): void => {
    const isList = Array.isArray(steps) && steps.every((step) => typeof step === 'function');
    expectUsage(
      typeof name === 'string' && isList,
      "world.actor takes a name, and then a list of functions, such as [() => runtime.fire('go')]",
    );
    let unique = name;
    for (let count = 2; this.#names.has(unique); count++) unique = `${name} ${count}`;
    this.#names.add(unique);
    this.#offer(unique, [...steps], 0);
  };

  /** Lets the pending steps that need real timers finish within the present move. */
  async finishOnRealTimers(): Promise<void> {
    for (const id of this.#finished.splice(0)) this.#learn(id, 0);
    for (const [id, line] of this.pending) {
      const known = this.#times.get(id);
      const firstTry = line === this.#stage.story.line ? TURNS_IN_OWN_MOVE : TURNS_IN_LATER_MOVE;
      const limit = known === undefined ? firstTry : known * TURNS_IN_LATER_MOVE;
      this.#isWaiting = true;
      const turns = await waitInRealTime(limit, () => !this.pending.has(id));
      this.#isWaiting = false;
      for (const finished of this.#finished.splice(0)) this.#learn(finished, turns);
    }
  }

  /** A step that never finished is not to be waited for in every order. */
  giveUp(): void {
    for (const id of this.pending.keys()) this.#learn(id, 0);
  }

  #learn(id: string, turns: number): void {
    this.#times.set(id, Math.max(turns, this.#times.get(id) ?? 0));
  }

  #offer(name: string, steps: (() => unknown)[], index: number): void {
    const step = steps[index];
    if (!step) return;
    const { moves, story, fail } = this.#stage;
    const id = `${name}: step ${index + 1}`;
    const noun = `step ${index + 1} of ${name}`;
    const onFinished = (): void => {
      const isLate = this.pending.get(id) !== story.line;
      if (isLate) story.note(undefined, `${noun} finishes`);
      this.pending.delete(id);
      // One that finishes at once may still need real timers in another order.
      if (isLate || this.#isWaiting) this.#finished.push(id);
      this.#offer(name, steps, index + 1);
    };
    const move = {
      id,
      title: () => id,
      noun: () => noun,
      make: () => {
        moves.remove(move);
        this.ready.delete(id);
        this.pending.set(id, story.line);
        new Promise((resolve) => resolve(step())).then(onFinished, (error) => {
          this.pending.delete(id);
          fail(thrownBy(`${noun} threw`, error));
        });
      },
    };
    this.ready.add(id);
    moves.addAfterThisMove(move);
  }
}
