// Runs and fires as the devtools see them.
import { ANY_EVENT, isCopy, receiversOf } from '../engine/routes.ts';
import type { Fire, Place, Read, Run } from '../engine/state.ts';
import type { Key } from '../types/context.ts';
import { describeTask, type TaskView } from './tasks.ts';

/** The scope instances from a runtime down to a place. */
export type ScopePath = readonly (readonly [scope: string, instance: Key])[];

export function pathOf({ parent, scope, instance }: Place): ScopePath {
  return parent ? [...pathOf(parent), [scope, instance!]] : [];
}

export interface FireView {
  /** The same object in every view of this fire. */
  readonly identity: object;
  readonly eventName: string;
  readonly payload: unknown;
  readonly firedAt: number;
  readonly path: ScopePath;
  readonly parentRunId: string | undefined;
  readonly parentTriggerId: string | undefined;
}

export function viewOfFire(fire: Fire): FireView {
  return {
    identity: fire,
    eventName: fire.name,
    payload: fire.payload,
    firedAt: fire.time,
    path: pathOf(fire.place),
    parentRunId: fire.cascade?.parentRunId,
    parentTriggerId: fire.cascade?.parentTriggerId,
  };
}

/** The ids of the triggers whose runs a fire may cancel or wake. */
export function triggersDisturbedBy({ place, name }: Fire): string[] {
  return receiversOf(place, name).flatMap((receiver) => {
    if (!isCopy(receiver)) return receiver.task?.run.copy.config.id ?? [];
    const { id, cancelOn, events } = receiver.config;
    const hasPredicate = !events.includes(name) && !!receiver.place.routes.get(ANY_EVENT);
    return cancelOn.includes(name) || hasPredicate ? id : [];
  });
}

/** Its methods tell how the run stands when they are called. */
export interface RunView {
  readonly runId: string;
  readonly triggerId: string;
  readonly event: FireView;
  /** Of the copy that runs. */
  readonly path: ScopePath;
  readonly required: readonly string[];
  readonly when: unknown;
  /** Its trigger hears a store's actions. */
  readonly isBridged: boolean;
  laneKey(): Key | undefined;
  /** Absent while it waits in a queue or a debounce. */
  startedAt(): number | undefined;
  /** By name. Of one that it has read twice, the later value. */
  conditionsRead(): Map<string, unknown>;
  /** Those that `when` read, if the run had to wait afterwards. */
  conditionsReadAtGate(): Map<string, unknown>;
  /** It has asked for its signal or has tasks, as a run that makes a request does. */
  usesSignal(): boolean;
  /** It has used `sleep`, `call` or another wait of the engine. */
  hasWaited(): boolean;
  tasks(most: number): TaskView;
}

function valuesOf(newest: Read | undefined): [string, unknown][] {
  const values: [string, unknown][] = [];
  for (let read = newest; read; read = read.earlier) {
    if (!read.threw) values.unshift([read.name, read.result]);
  }
  return values;
}

export function viewOfRun(run: Run): RunView {
  const { config, place } = run.copy;
  return {
    runId: `${run.id}`,
    triggerId: config.id,
    event: viewOfFire(run.fire),
    path: pathOf(place),
    required: config.required,
    when: config.when,
    isBridged: !!config.dialect,
    laneKey: () => run.key,
    startedAt: () => run.details?.startedAt,
    conditionsRead: () => new Map([...valuesOf(run.reads), ...(run.details?.liveReads ?? [])]),
    conditionsReadAtGate: () => new Map(valuesOf(run.details?.gateReads)),
    usesSignal: () => !!(run.details?.controller ?? run.branch),
    hasWaited: () => !!run.details?.waits,
    tasks: (most) => describeTask(run, most),
  };
}
