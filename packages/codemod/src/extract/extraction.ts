import type { TriggerNames } from '../stub/names.ts';
import type { Analysis } from '../analysis/analysis.ts';
import type { Capture } from './captures.ts';
import type { Effect } from './effects.ts';
import type { Move } from '../moving/move.ts';
import type { TriggerScope } from '../moving/trigger-scope.ts';

/** All that is known about one effect's move. Both files are written from it. */
export interface Extraction {
  readonly analysis: Analysis;
  readonly effect: Effect;
  readonly names: TriggerNames;
  readonly move: Move;
  readonly scope: TriggerScope;
  readonly captures: readonly Capture[];
  /** The payload member that takes the cleanup, if the effect may return one. */
  readonly cleanupKey: string | undefined;
}

export const CLEANUP_TYPE = '(() => void) | void';
export const LINE_WIDTH = 100;
