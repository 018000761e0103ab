// The orders that are known and not yet tried, those with the fewest departures first.
import { retrace, type Plan, type Turn } from './plans.ts';
import { departingPart } from './replay.ts';

/** An order that has been tried. Its children each make one more departure, after its last. */
interface Parent {
  readonly departing: readonly number[];
  readonly turns: readonly Turn[];
  next?: Parent;
}

function* childrenOf({ departing, turns }: Parent): Generator<Plan> {
  for (let position = departing.length; position < turns.length; position++) {
    const natural = new Array<number>(position - departing.length).fill(0);
    for (let choice = 1; choice < turns[position]!.offered.length; choice++) {
      yield retrace([...departing, ...natural, choice], turns);
    }
  }
}

export class Frontier {
  /** How many orders there are at least, those tried included. */
  known = 1;
  readonly #budget: number;
  /** Orders have most of their turns in common, so each is kept once. */
  readonly #turns = new Map<string, Turn>();
  #first: Parent | undefined;
  #last: Parent | undefined;
  #children: Iterator<Plan> | undefined;

  constructor(budget: number) {
    this.#budget = budget;
  }

  addChildrenOf(choices: readonly number[], turns: readonly Turn[]): void {
    // None of them would get its turn.
    if (this.known > this.#budget) return;
    const departing = departingPart(choices);
    const later = turns.slice(departing.length);
    const count = later.reduce((sum, { offered }) => sum + offered.length - 1, 0);
    if (!count) return;
    this.known += count;
    const parent: Parent = { departing, turns: turns.map((turn) => this.#shared(turn)) };
    if (this.#first) this.#last!.next = parent;
    else this.#first = parent;
    this.#last = parent;
  }

  take(): Plan | undefined {
    const child = this.#children?.next();
    if (child && !child.done) return child.value;
    if (!this.#first) return;
    this.#children = childrenOf(this.#first);
    this.#first = this.#first.next;
    return this.take();
  }

  #shared(turn: Turn): Turn {
    const key = `${turn.happened}\n${turn.offered}`;
    if (!this.#turns.has(key)) this.#turns.set(key, turn);
    return this.#turns.get(key)!;
  }
}
