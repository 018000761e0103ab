import type { TriggerInspectSnapshot } from '@triggery/core';
import type { Captured } from './capture.ts';

/** `unheard` is for an event that nothing listened to, of which the engine makes no record. */
type Status = TriggerInspectSnapshot['status'] | 'waiting' | 'running' | 'unheard';

export interface ActionCall {
  readonly name: string;
  readonly state: 'called' | 'dropped' | 'failed';
  readonly payload?: Captured | undefined;
}

/** One event at one trigger, as far as it has come. It is replaced, never changed. */
export interface Run {
  readonly id: string;
  /** `''` for an unheard event. */
  readonly triggerId: string;
  readonly eventName: string;
  readonly instance: string | number | undefined;
  readonly key: string | number | undefined;
  /** Equal for the runs of one trigger, instance and key. */
  readonly lane: string;
  readonly parentId: string | undefined;
  readonly status: Status;
  readonly reason: string | undefined;
  readonly firedAt: number;
  readonly startedAt: number | undefined;
  readonly endedAt: number | undefined;
  readonly payload: Captured | undefined;
  readonly error: Captured | undefined;
  readonly conditions: readonly string[];
  readonly actions: readonly ActionCall[];
  /** Calls beyond those that `actions` keeps. */
  readonly moreActions: number;
}
