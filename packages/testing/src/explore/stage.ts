import type { VirtualClock } from '../virtual-clock.ts';
import type { Fault } from './faults.ts';
import type { Moves } from './moves.ts';
import type { Narrator } from './narrator.ts';
import type { Story } from './story.ts';

/** What the remotes and actors of one order share. */
export interface Stage {
  readonly clock: VirtualClock;
  readonly moves: Moves;
  readonly story: Story;
  readonly narrator: Narrator;
  /** The ids of the calls whose async function has not returned. */
  readonly unfinished: Set<string>;
  /** The order has ended, and its runtime has been disposed. */
  readonly isOver: () => boolean;
  /** Ends the order. The first fault stands. */
  readonly fail: (fault: Fault) => void;
}
