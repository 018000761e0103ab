// What follows for each piece of code from all that it calls, and from all that call it.
import { effectsWithin, type Effect } from './effects.ts';
import { effectsOf, type Reading, type Readings } from './reader.ts';
import type { Saga } from './saga-finder.ts';

const ALWAYS_WAITING = ['take', 'delay', 'join', 'race', 'retry', 'promises', 'putResolve'];

export class Facts {
  readonly readings: Readings;
  readonly #all: Set<Reading>;
  readonly #waiting = new Set<Reading>();
  readonly #forking = new Set<Reading>();
  readonly #cancellable: Set<Reading>;
  readonly #sharingTask = new Set<Reading>();
  readonly #context = new Map<Reading, Set<string>>();

  /** `cancellable` are those of the `roots` that their trigger can cancel. */
  constructor(readings: Readings, roots: readonly Reading[], cancellable: readonly Reading[] = []) {
    this.readings = readings;
    this.#all = new Set(roots);
    for (const reading of this.#all) {
      for (const { saga } of reading.links) this.#all.add(readings.ofSaga(saga));
    }
    // Callees come first, so only a circle of sagas needs more than two rounds.
    const calleesFirst = [...this.#all].reverse();
    while (calleesFirst.filter((reading) => this.#learnFromCallees(reading)).length > 0);

    // A fork that fails cancels its parent.
    this.#cancellable = new Set([...cancellable, ...this.#forking]);
    for (const { saga, kind } of [...this.#all].flatMap(({ links }) => links)) {
      if (kind === 'child') this.#cancellable.add(readings.ofSaga(saga));
      else if (kind !== 'root') this.#sharingTask.add(readings.ofSaga(saga));
    }
    for (const { links } of this.#cancellable) {
      for (const { saga } of links) this.#cancellable.add(readings.ofSaga(saga));
    }
  }

  waits(reading: Reading): boolean {
    return this.#waiting.has(reading);
  }

  /** Whether it leaves children in the task that runs it. */
  forks(reading: Reading): boolean {
    return this.#forking.has(reading);
  }

  isCancellable(reading: Reading): boolean {
    return this.#cancellable.has(reading);
  }

  /** Whether its end is always the end of a task. */
  endsTask(reading: Reading): boolean {
    return !this.#sharingTask.has(reading);
  }

  /** The names that it reads from the sagas' context. */
  contextOf(reading: Reading): string[] {
    return [...(this.#context.get(reading) ?? [])];
  }

  /** A call ends only with the forks of the saga that it calls. */
  needsOwnTask(saga: Saga | undefined): boolean {
    return !!saga && this.forks(this.readings.ofSaga(saga));
  }

  isWait(effect: Effect): boolean {
    if (effect.kind === 'all')
      return [...effect.branches.values()].some((branch) => this.isWait(branch));
    if (effect.kind === 'value') return effect.mayWait;
    if (effect.kind !== 'call') return ALWAYS_WAITING.includes(effect.kind);
    const { saga } = effect.target;
    return saga
      ? this.waits(this.readings.ofSaga(saga)) || (!effect.delegates && this.needsOwnTask(saga))
      : effect.mayWait;
  }

  isFork(effect: Effect): boolean {
    return effectsWithin(effect).some(
      (one) =>
        one.kind === 'fork' ||
        one.kind === 'watch' ||
        (one.kind === 'call' && one.delegates && this.needsOwnTask(one.target.saga)),
    );
  }

  /** Returns whether anything was new. */
  #learnFromCallees(reading: Reading): boolean {
    const effects = effectsOf(reading);
    const known = (): number =>
      this.#waiting.size + this.#forking.size + this.contextOf(reading).length;
    const before = known();
    if (effects.some((effect) => this.isWait(effect))) this.#waiting.add(reading);
    if (effects.some((effect) => this.isFork(effect))) this.#forking.add(reading);
    const own = effects.flatMap((effect) => (effect.kind === 'getContext' ? effect.name : []));
    const inherited = reading.links.flatMap(({ saga }) =>
      this.contextOf(this.readings.ofSaga(saga)),
    );
    this.#context.set(reading, new Set([...own, ...inherited]));
    return known() > before;
  }
}
