import type { MetaCtx } from '../types/context.ts';
import type { RunOutcome, TriggerInspectSnapshot } from '../types/records.ts';
import { guard, notify, originOf } from './errors.ts';
import { inMicrotask } from './promises.ts';
import type { Run } from './state.ts';

export type Writable<Fields> = { -readonly [Name in keyof Fields]: Fields[Name] };

let recordCount = 0;

/** Optional fields are left out, not `undefined`, so that snapshots stay short. */
export function withoutUndefined<Fields extends object>(fields: Fields): Fields {
  const present: Partial<Fields> = {};
  for (const name in fields) if (fields[name] !== undefined) present[name] = fields[name];
  return present as Fields;
}

/** An unobserved fire does not pay for reading the clock, unless it has to wait or is asked. */
export function noteArrival({ fire, copy }: Run): number {
  return (fire.firedAt ??= copy.root.clock.now());
}

/** Events that queue in one burst share a reading: in a browser it costs as much as a whole run. */
export function noteQueued({ fire, copy: { root } }: Run): void {
  if (fire.firedAt !== undefined) return;
  if (root.queuedAt === undefined) {
    root.queuedAt = root.clock.now();
    inMicrotask(() => (root.queuedAt = undefined));
  }
  fire.firedAt = root.queuedAt;
}

export function metaOf(run: Run): MetaCtx {
  const { copy, id, details } = run;
  const { trace } = run.fire;
  return withoutUndefined({
    runId: `${id}`,
    triggerId: copy.config.id,
    scheduledAt: noteArrival(run),
    cascadeDepth: trace?.cause?.depth ?? 0,
    parentRunId: trace?.cause?.parentRunId,
    parentTriggerId: trace?.cause?.parentTriggerId,
    key: details?.key,
    instance: copy.place.instance,
  });
}

export function announceStart(run: Run): void {
  const { root } = run.copy;
  const details = (run.details ??= {});
  details.startedAt = root.clock.now();
  details.executedActions = [];
  if (!root.middleware.length) return;
  notify(run, 'onRunStart', {
    ...metaOf(run),
    eventName: run.fire.name,
    payload: run.fire.payload,
  });
}

function buildRecord(run: Run, outcome: RunOutcome): TriggerInspectSnapshot {
  const { copy, details, fire } = run;
  const now = copy.root.clock.now();
  const startedAt = details?.startedAt ?? now;
  const { triggerId, status, reason, error } = outcome;
  const record: Writable<TriggerInspectSnapshot> = {
    triggerId,
    runId: `${run.id}`,
    eventName: fire.name,
    status,
    startedAt,
    durationMs: now - startedAt,
    executedActions: details?.executedActions ?? [],
    snapshotKeys: [...new Set([...(run.reads?.keys() ?? []), ...(details?.liveReads ?? [])])],
  };
  // Later calls through kept `actions` must not change the record.
  if (details) details.executedActions = undefined;
  if (reason !== undefined) record.reason = reason;
  if (error !== undefined) record.error = error;
  if (fire.payload !== undefined) record.payload = fire.payload;
  if (fire.trace?.cause) record.parentRunId = fire.trace.cause.parentRunId;
  if (details?.key !== undefined) record.key = details.key;
  if (copy.place.parent) record.instance = copy.place.instance;
  return record;
}

/** Tells the inspector and middleware how a run ended. */
export function record(run: Run, outcome: RunOutcome): void {
  const { copy } = run;
  const { root } = copy;
  const { triggerId, status, reason } = outcome;
  if (status === 'skipped') {
    notify(run, 'onSkip', { triggerId, eventName: run.fire.name, reason: reason! });
  }
  const announceEnd =
    run.details?.startedAt !== undefined && root.middleware.some(({ onRunEnd }) => onRunEnd);
  if (!root.inspector && !announceEnd) return;

  const record = buildRecord(run, outcome);
  if (root.inspector) {
    copy.latest = { record, order: ++recordCount };
    guard(root, 'listener', originOf(run), () => root.inspector!.record(record));
    root.onRecord?.(copy);
    if (root.disposed) root.inspector.clear();
  }
  if (announceEnd) notify(run, 'onRunEnd', record);
}
