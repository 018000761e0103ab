// The moves that can be made at one point of an order.
import type { Timer, VirtualClock } from '../virtual-clock.ts';
import { deadlineOf, type Flight } from './latency.ts';
import type { Text } from './story.ts';

export interface Move {
  /** The same in every order. */
  readonly id: string;
  /** As in "PUT #1 arrives". */
  readonly title: Text;
  /** As in "the arrival of PUT #1". A mishap has none, as it overtakes nothing. */
  readonly noun?: Text;
  /** Shared by the arrivals at one remote, and by its answers. */
  readonly series?: string;
  /** Set if it is a move of a call, or a timer. */
  readonly flight?: Flight;
  make(): void;
}

export class Moves {
  /** Oldest first. */
  readonly #waiting = new Set<Move>();
  readonly #mishaps = new Set<Move>();
  readonly #upcoming: Move[] = [];
  /** The arrivals of aborted calls, which need not happen. */
  readonly #optional = new Set<Move>();
  /** The call or timer whose move is being made. */
  current: Flight['after'];
  /** By timer id: what `current` was when the timer was set. */
  readonly #setDuring = new Map<number, Flight['after']>();
  /** The latest timer to fire may be late through the search's doing, and so be no one's fault. */
  excusesTimeouts = false;
  #hasHadMishap = false;
  /** The timers below this mark were waiting when one of them overtook another move. */
  #overtookAt = 0;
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
  }

  /** In the natural order: the oldest first, then the next timer, then the mishaps. */
  list(endsAt: number): Move[] {
    for (const move of this.#upcoming.splice(0)) this.#waiting.add(move);
    for (let id = this.current?.mark ?? Infinity; id < this.#clock.mark(); id++) {
      this.#setDuring.set(id, this.current);
    }
    const moves = [...this.#waiting];
    const timer = this.#clock.nextTimer();
    if (timer && timer.dueAt <= endsAt) {
      const dueBefore = moves.filter(
        ({ flight }) => flight && deadlineOf(flight, timer.id) < timer.dueAt,
      );
      // An aborted call holds up no timer: past its latency, it never arrives.
      const isFree = dueBefore.every((move) => this.#optional.has(move));
      if (isFree) moves.push(this.#timerMove(timer, dueBefore));
    }
    moves.push(...this.#mishaps);
    // Offered only when nothing else is, so that no two orders differ just in when it was chosen.
    if (moves.length && moves.length === this.#optional.size) moves.push(this.#lossOfOptional());
    return moves;
  }

  make(move: Move): void {
    const { flight } = move;
    this.current = flight && { flight, mark: this.#clock.mark() };
    this.#hasHadMishap ||= this.#mishaps.has(move);
    move.make();
  }

  #timerMove({ id: timerId, delay, dueAt }: Timer, lost: Move[]): Move {
    const id = `timer at ${dueAt} ms`;
    return {
      id,
      title: () => [id, ...lost.map(({ noun }) => `too late for ${noun!()}`)].join(', '),
      noun: () => `the ${id}`,
      flight: { sentAt: dueAt - delay, latency: delay, after: this.#setDuring.get(timerId) },
      make: () => {
        lost.forEach((move) => this.remove(move));
        if (this.#waiting.size) this.#overtookAt = this.#clock.mark();
        this.excusesTimeouts = this.#hasHadMishap || timerId < this.#overtookAt;
        this.#clock.runNext();
      },
    };
  }

  #lossOfOptional(): Move {
    const id = 'what was aborted never arrives';
    return { id, title: () => id, make: () => this.#optional.forEach((move) => this.remove(move)) };
  }
}
