// The moves that can be made at one point of an order.
import type { VirtualClock } from '../virtual-clock.ts';
import type { Text } from './story.ts';

export interface Move {
  /** The same in every order. */
  readonly id: string;
  /** As in "PUT #1 arrives". */
  readonly title: Text;
  /** As in "the arrival of PUT #1". A mishap has none, as it overtakes nothing. */
  readonly noun?: Text;
  make(): void;
}

export class Moves {
  /** Oldest first. */
  readonly #waiting = new Set<Move>();
  readonly #mishaps = new Set<Move>();
  readonly #upcoming: Move[] = [];
  /** The arrivals of aborted calls, which need not happen. */
  readonly #optional = new Set<Move>();
  /** The latest time at which each call with a latency is over. */
  readonly deadlines = new Map<object, number>();
  /** A timer has overtaken another move, or a call has been made to fail. */
  hasInterfered = false;
  readonly #clock: VirtualClock;

  constructor(clock: VirtualClock) {
    this.#clock = clock;
  }

  add(move: Move): void {
    (move.noun ? this.#waiting : this.#mishaps).add(move);
  }

  /** The move counts as younger than all that the present one leads to. */
  addAfterThisMove(move: Move): void {
    this.#upcoming.push(move);
  }

  makeOptional(move: Move): void {
    this.#optional.add(move);
  }

  remove(move: Move): void {
    for (const moves of [this.#waiting, this.#mishaps, this.#optional]) moves.delete(move);
    this.deadlines.delete(move);
  }

  /** In the natural order: the oldest first, then the next timer, then the mishaps. */
  list(endsAt: number): Move[] {
    for (const move of this.#upcoming.splice(0)) this.#waiting.add(move);
    const moves = [...this.#waiting];
    const dueAt = this.#clock.nextDueAt();
    if (dueAt !== undefined && dueAt <= endsAt && !(moves.length && this.#isPastDeadline(dueAt))) {
      moves.push(this.#timerAt(dueAt));
    }
    moves.push(...this.#mishaps);
    // Offered only when nothing else is, so that no two orders differ just in when it was chosen.
    if (moves.length && moves.length === this.#optional.size) moves.push(this.#lossOfOptional());
    return moves;
  }

  #isPastDeadline(time: number): boolean {
    return [...this.deadlines.values()].some((deadline) => deadline < time);
  }

  #timerAt(dueAt: number): Move {
    const id = `timer at ${dueAt} ms`;
    return {
      id,
      title: () => id,
      noun: () => `the ${id}`,
      make: () => {
        this.hasInterfered ||= this.#waiting.size > 0;
        this.#clock.runNext();
      },
    };
  }

  #lossOfOptional(): Move {
    const id = 'what was aborted never arrives';
    return { id, title: () => id, make: () => this.#optional.forEach((move) => this.remove(move)) };
  }
}
