// What happened in one order, move by move.

/** Words that are chosen last, as how much they must say depends on the rest of the story. */
export type Text = () => string;

/** A run, as the story speaks of it. */
export interface Character {
  readonly triggerId: string;
  /** With its key and scope instance. */
  readonly name: string;
  readonly from: Line;
  /** As in "was superseded at 5". */
  ending?: string;
}

interface Clause {
  readonly subject: Character | undefined;
  readonly text: Text;
}

export interface Line {
  /** The number of its move, or words for what the scenario does outside `run`. */
  readonly moment: string;
  readonly title: Text | undefined;
  readonly clauses: Clause[];
  /** How many clauses there was no room for. */
  omitted: number;
  /** Set if the natural order has another move here. */
  readonly departure: Text | undefined;
}

const MOST_CLAUSES = 30;
const MOST_HAPPENINGS = 100_000;

export class Story {
  readonly lines: Line[] = [];
  /** What a reader must know to follow it. */
  readonly glosses = new Set<string>();
  line!: Line;
  moves = 0;
  happenings = 0;
  #outline = '';
  #isClosed = false;
  readonly #onOverflow: () => void;

  constructor(onOverflow: () => void) {
    this.#onOverflow = onOverflow;
    this.returnToScenario();
  }

  beginMove(title: Text, departure: Text | undefined): void {
    this.#begin(`${++this.moves}`, title, departure);
  }

  returnToScenario(): void {
    this.#begin('the scenario');
  }

  close(): void {
    this.#isClosed = true;
  }

  /** As in "at 5". */
  now(): string {
    return this.line.title ? `at ${this.line.moment}` : 'outside world.run()';
  }

  /** `outline` is the same without values, which may differ between orders and change nothing. */
  note(subject: Character | undefined, outline: string, text: Text = () => outline): void {
    if (this.#isClosed) return;
    const { line } = this;
    if (++this.happenings === MOST_HAPPENINGS) this.#onOverflow();
    if (line.clauses.length === MOST_CLAUSES) return void line.omitted++;
    line.clauses.push({ subject, text });
    // The id of an inline trigger counts up from order to order.
    this.#outline += `${subject ? `${subject.triggerId.replace(/\d+$/, '')} ` : ''}${outline}; `;
  }

  /** What has happened since it was last asked. */
  takeOutline(): string {
    const outline = this.#outline;
    this.#outline = '';
    return outline;
  }

  #begin(moment: string, title?: Text, departure?: Text): void {
    this.lines.push((this.line = { moment, title, clauses: [], omitted: 0, departure }));
  }
}
