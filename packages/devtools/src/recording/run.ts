import type { TriggerInspectSnapshot } from '@triggery/core';
import type { ScopePath } from '@triggery/core/internal';
import type { Captured } from './capture.ts';

/** `unheard` is for an event that nothing listened to, of which the engine makes no record. */
type Status = TriggerInspectSnapshot['status'] | 'waiting' | 'running' | 'unheard';

/** One fired event. The runs that it leads to share it. */
export interface Fire {
  /** Counts up, as several may have the same time. */
  readonly serial: number;
  readonly eventName: string;
  readonly payload: Captured | undefined;
  readonly firedAt: number;
  readonly path: ScopePath;
  readonly parentId: string | undefined;
  /** The ids of the triggers whose runs it may have cancelled or woken. */
  readonly disturbed: readonly string[];
}

export interface ActionCall {
  readonly name: string;
  readonly state: 'called' | 'dropped' | 'failed';
  readonly payload?: Captured | undefined;
  readonly result?: Captured | undefined;
  /** Absent for a run from before the panel. */
  readonly calledAt?: number;
  readonly answeredAt?: number;
  /** Its answer came through a promise. */
  readonly isAsync?: boolean;
  readonly error?: Captured | undefined;
}

/** An event that was fired on behalf of a run. */
export interface FiredEvent {
  readonly fire: Fire;
  /** The index of the action that had just been called, and had not answered. */
  readonly during: number | undefined;
}

export interface ConditionRead {
  readonly name: string;
  readonly value: Captured | undefined;
  /** `when` read it, before the run had to wait. */
  readonly isEarly?: boolean;
}

/** A task of a run in flight. The handler has the depth 0. */
export interface TaskLine {
  readonly depth: number;
  readonly name: string;
  readonly waitsFor: string;
}

/** What is known of a run's trigger, unless the run ended before the panel was there. */
interface Setting {
  readonly path: ScopePath;
  readonly required: readonly string[];
  readonly when: unknown;
  readonly isBridged: boolean;
}

/** One event at one trigger, as far as it has come. It is replaced, never changed. */
export interface Run {
  readonly id: string;
  /** `''` for an unheard event. */
  readonly triggerId: string;
  readonly fire: Fire;
  readonly setting: Setting | undefined;
  readonly instance: string | number | undefined;
  readonly key: string | number | undefined;
  /** Equal for the runs of one trigger, instance and key. */
  readonly lane: string;
  readonly status: Status;
  readonly reason: string | undefined;
  readonly startedAt: number | undefined;
  readonly endedAt: number | undefined;
  readonly error: Captured | undefined;
  /** Without a `setting`, their values are not known. */
  readonly conditions: readonly ConditionRead[];
  readonly actions: readonly ActionCall[];
  /** Calls beyond those that `actions` keeps. */
  readonly moreActions: number;
  readonly fired: readonly FiredEvent[];
  readonly tasks: readonly TaskLine[];
  /** It seems to have awaited something outside the engine. */
  readonly mayHaveRequested: boolean;
}

export const ACTIONS_KEPT = 20;
export const FIRES_KEPT = 20;
const none: readonly never[] = [];

type Identity = Pick<Run, 'id' | 'triggerId' | 'fire' | 'setting' | 'instance' | 'key'>;

export function createRun({ id, triggerId, fire, setting, instance, key }: Identity): Run {
  return {
    id,
    triggerId,
    fire,
    setting,
    instance,
    key,
    lane: JSON.stringify([triggerId, instance, key]),
    status: 'waiting',
    reason: undefined,
    startedAt: undefined,
    endedAt: undefined,
    error: undefined,
    conditions: none,
    actions: none,
    moreActions: 0,
    fired: none,
    tasks: none,
    mayHaveRequested: false,
  };
}

export function withCall(run: Run, call: ActionCall): Run {
  if (run.actions.length < ACTIONS_KEPT) return { ...run, actions: [...run.actions, call] };
  return { ...run, moreActions: run.moreActions + 1 };
}

/** Says how a call has ended. */
export function withAnswer(run: Run, index: number, answer: Partial<ActionCall>): Run {
  return {
    ...run,
    actions: run.actions.map((call, at) => (at === index ? { ...call, ...answer } : call)),
  };
}
