import type { Runtime } from '@triggery/core';
import type { DraftChoices } from '../model/draft.ts';
import type { DescribedApp } from '../model/features.ts';
import type { Recorder } from '../recording/recorder.ts';
import type { Run } from '../recording/run.ts';

/** What the user has chosen. It outlasts a change of view, and closing the panel. */
export interface Choices {
  readonly view: string;
  readonly filter: string;
  /** The timeline's span in ms. Without one it fits the recent runs. */
  readonly span?: number | undefined;
  readonly paused?: { readonly runs: readonly Run[]; readonly now: number } | undefined;
  /** The run on show. It is kept whole, as the recorder may let go of it. */
  readonly run?: Run | undefined;
  readonly eventName?: string | undefined;
  /** By event name. */
  readonly drafts: ReadonlyMap<string, DraftChoices>;
}

export interface ViewProps {
  readonly runtime: Runtime;
  readonly app?: DescribedApp | undefined;
  readonly recorder: Recorder;
  readonly runs: readonly Run[];
  readonly choices: Choices;
  choose(change: Partial<Choices>): void;
}
