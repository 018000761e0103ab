// A plan chooses the moves of one order.
import { unrepeatable, type Fault } from './faults.ts';

/** A point at which a move is chosen. */
export interface Turn {
  /** What has happened since the one before, in outline. */
  readonly happened: string;
  /** The ids of the moves, in the natural order. */
  readonly offered: readonly string[];
}

export interface Plan {
  /** Returns an index into the moves that are offered, or why the order cannot go on. */
  choose(turn: Turn, position: number): number | Fault;
  /** Asked once the scenario has returned. */
  checkEnd?(turnCount: number): Fault | undefined;
}

export const naturalOrder: Plan = { choose: () => 0 };

function differenceOf(earlier: Turn, later: Turn): string | undefined {
  const list = (text: string): string => `[${text.replace(/; $/, '') || 'nothing'}]`;
  if (earlier.happened !== later.happened) {
    return `led to ${list(earlier.happened)} in one order, and to ${list(later.happened)} in another`;
  }
  const [before, now] = [earlier.offered.join(', '), later.offered.join(', ')];
  if (before !== now)
    return `left the moves ${list(before)} in one order, and ${list(now)} in another`;
}

function nameOfMove(count: number): string {
  return count ? `move ${count}` : 'the set-up';
}

/** Makes these choices, and then the natural ones. An earlier order met `turns` on that way. */
export function retrace(choices: readonly number[], turns: readonly Turn[]): Plan {
  return {
    choose(turn, position) {
      if (position >= choices.length) return 0;
      const difference = differenceOf(turns[position]!, turn);
      return difference
        ? unrepeatable(`${nameOfMove(position)} ${difference}.`)
        : choices[position]!;
    },
    checkEnd: (turnCount) =>
      turnCount < choices.length
        ? unrepeatable(`${nameOfMove(turnCount)} was the end of one order, and not of another.`)
        : undefined,
  };
}
