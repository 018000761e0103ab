import type { MetaCtx } from '../types/context.ts';
import type { RunOutcome, TriggerInspectSnapshot } from '../types/records.ts';
import { depthOf } from './cascade.ts';
import { guard, notify, originOf } from './errors.ts';
import type { Run } from './state.ts';

/** A run that loops for days must not grow with every call. */
const MOST_ACTIONS_RECORDED = 10_000;

let recordCount = 0;

/** Optional fields are left out, not `undefined`, so that snapshots stay short. */
export function withoutUndefined<Fields extends object>(fields: Fields): Fields {
  const present: Partial<Fields> = {};
  for (const name in fields) if (fields[name] !== undefined) present[name] = fields[name];
  return present as Fields;
}

export function metaOf({ copy, id, key, fire }: Run): MetaCtx {
  return withoutUndefined({
    runId: `${id}`,
    triggerId: copy.config.id,
    scheduledAt: fire.time,
    cascadeDepth: depthOf(fire),
    parentRunId: fire.cascade?.parentRunId,
    parentTriggerId: fire.cascade?.parentTriggerId,
    key,
    instance: copy.place.instance,
  });
}

export function announceStart(run: Run): void {
  const { engine } = run.copy;
  const details = (run.details ??= {});
  details.startedAt = engine.clock.now();
  details.executedActions = [];
  if (!engine.middleware.length) return;
  notify(run, 'onRunStart', {
    ...metaOf(run),
    eventName: run.fire.name,
    payload: run.fire.payload,
  });
}

export function noteAction({ details }: Run, name: string): void {
  const names = details?.executedActions;
  if (names && names.length < MOST_ACTIONS_RECORDED) names.push(name);
}

function conditionsReadBy({ reads, details }: Run): string[] {
  const names: string[] = [];
  for (let read = reads; read; read = read.earlier) if (!read.threw) names.push(read.name);
  return [...new Set([...names.reverse(), ...(details?.liveReads?.keys() ?? [])])];
}

function buildRecord(run: Run, outcome: RunOutcome): TriggerInspectSnapshot {
  const { copy, details, fire } = run;
  const now = copy.engine.clock.now();
  const startedAt = details?.startedAt ?? now;
  const executedActions = details?.executedActions ?? [];
  // Later calls through kept `actions` must not change the record.
  if (details) details.executedActions = undefined;
  return withoutUndefined({
    // Spreading `originOf(run)` here makes a recorded run eight times as slow.
    triggerId: outcome.triggerId,
    runId: `${run.id}`,
    eventName: fire.name,
    status: outcome.status,
    startedAt,
    durationMs: now - startedAt,
    executedActions,
    snapshotKeys: conditionsReadBy(run),
    reason: outcome.reason,
    error: outcome.error,
    payload: fire.payload,
    parentRunId: fire.cascade?.parentRunId,
    key: run.key,
    instance: copy.place.instance,
  });
}

/** Tells the inspector and middleware how a run ended. */
export function record(run: Run, outcome: RunOutcome): void {
  const { copy } = run;
  const { engine } = copy;
  const { triggerId, status, reason } = outcome;
  if (status === 'skipped') {
    notify(run, 'onSkip', { triggerId, eventName: run.fire.name, reason: reason! });
  }
  const announceEnd =
    run.details?.executedActions && engine.middleware.some(({ onRunEnd }) => onRunEnd);
  if (!engine.inspector && !announceEnd) return;

  const record = buildRecord(run, outcome);
  if (engine.inspector) {
    copy.latest = { record, order: ++recordCount };
    guard(engine, 'listener', originOf(run), () => engine.inspector!.record(record));
    engine.onRecord?.(copy);
    if (engine.disposed) engine.inspector.clear();
  }
  if (announceEnd) notify(run, 'onRunEnd', record);
}
