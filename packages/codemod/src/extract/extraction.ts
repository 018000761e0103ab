import type { TriggerNames } from '../stub/names.ts';
import type { Analysis } from '../analysis/analysis.ts';
import type { Capture } from './captures.ts';
import type { Cleanup } from './cleanup.ts';
import type { EffectScope } from './effect-scope.ts';
import type { Effect } from './effects.ts';
import type { Move } from '../moving/move.ts';

/** All that is known about one effect's move. Both files are written from it. */
export interface Extraction {
  readonly analysis: Analysis;
  readonly effect: Effect;
  readonly names: TriggerNames;
  readonly move: Move;
  readonly scope: EffectScope;
  readonly captures: readonly Capture[];
  /** None if the effect cannot return one. */
  readonly cleanup: Cleanup | undefined;
}

export const LINE_WIDTH = 100;
