import type { ActionContext, Middleware, Runtime, TriggerInspectSnapshot } from '@triggery/core';
import {
  clockOf,
  describeOpenRuns,
  isHeard,
  withWitness,
  type FireView,
  type RunView,
} from '@triggery/core/internal';
import { capture, captureError, type Captured } from './capture.ts';
import { FireLog, noteUnder } from './fire-log.ts';
import { OpenCalls } from './open-calls.ts';
import {
  ACTIONS_KEPT,
  createRun,
  FIRES_KEPT,
  withAnswer,
  withCall,
  type ActionCall,
  type ConditionRead,
  type Run,
} from './run.ts';
import { taskLinesOf, TASKS_KEPT } from './task-lines.ts';
import { clip } from './value-text.ts';

const RUNS_KEPT = 10_000;
const OPEN_RUNS_SHOWN = 500;
const CONDITIONS_KEPT = 20;
const VALUE_ROOM = 1000;
const ERROR_ROOM = 2000;
/** A run's later calls, and its reason, get less. */
const ROOMY_CALLS = 4;
const DETAIL_ROOM = 200;
/** A run that took this long with no wait of the engine has awaited something else. */
const NOTICEABLE_MS = 20;

export interface Recorder {
  /** Oldest first. It is the same array until something changes. */
  runs(): readonly Run[];
  /** When the first of them was fired. It stays when that run is let go. */
  origin(): number;
  readonly fires: Pick<FireLog, 'latest' | 'firedBy' | 'disturbing'>;
  /** The actions that each trigger was seen to call. */
  readonly seenActions: ReadonlyMap<string, ReadonlySet<string>>;
  clear(): void;
  stop(): void;
}

/** Keeps a runtime's latest runs, whether or not the panel is open. It never renders. */
export function startRecorder(runtime: Runtime): Recorder {
  const clock = clockOf(runtime);
  const runs = new Map<string, Run>();
  const open = new Map<string, RunView>();
  const fires = new FireLog();
  const openCalls = new OpenCalls();
  const seenActions = new Map<string, Set<string>>();
  const latestValues = new Map<string, Captured | undefined>();
  let snapshot: Run[] | undefined;
  let origin = Infinity;

  function put(run: Run): void {
    runs.set(run.id, run);
    if (runs.size > RUNS_KEPT) runs.delete(runs.keys().next().value!);
    origin = Math.min(origin, run.fire.firedAt);
    snapshot = undefined;
  }

  function runOf(view: RunView): Run {
    const { runId: id, triggerId, path, required, when, isBridged } = view;
    return (
      runs.get(id) ??
      createRun({
        id,
        triggerId,
        fire: fires.note(view.event),
        setting: { path, required, when, isBridged },
        instance: path.at(-1)?.[1],
        key: view.laneKey(),
      })
    );
  }

  /** Of a run from before the panel, only the record tells. */
  function runFromRecord(record: TriggerInspectSnapshot): Run {
    const { runId: id, triggerId, instance, key, parentRunId } = record;
    const fire = fires.note({
      ...record,
      identity: record,
      payload: record.payload,
      firedAt: record.startedAt ?? clock.now(),
      path: [],
      parentRunId,
      parentTriggerId: runs.get(parentRunId!)?.triggerId,
    });
    return createRun({ id, triggerId, fire, setting: undefined, instance, key });
  }

  function conditionsOf(view: RunView): ConditionRead[] {
    const captureAll = (values: Map<string, unknown>, isEarly: boolean): ConditionRead[] =>
      [...values].slice(0, CONDITIONS_KEPT).map(([name, read]) => {
        const value = capture(read, VALUE_ROOM, latestValues.get(name));
        latestValues.set(name, value);
        return { name, value, isEarly };
      });
    return [
      ...captureAll(view.conditionsReadAtGate(), true),
      ...captureAll(view.conditionsRead(), false),
    ];
  }

  function onRecord(record: TriggerInspectSnapshot): void {
    const { runId, status, reason, durationMs, startedAt = clock.now() } = record;
    const view = open.get(runId);
    open.delete(runId);
    const run = view ? runOf(view) : (runs.get(runId) ?? runFromRecord(record));
    const calls = run.actions.length ? [] : record.executedActions;
    for (const name of calls) noteUnder(seenActions, record.triggerId, name);
    put({
      ...calls.reduce((known, name) => withCall(known, { name, state: 'called' }), run),
      status,
      reason: reason && clip(reason, DETAIL_ROOM),
      startedAt,
      endedAt: startedAt + durationMs,
      error: captureError(record.error, ERROR_ROOM),
      conditions: view
        ? conditionsOf(view)
        : record.snapshotKeys.map((name) => ({ name, value: undefined })),
      tasks: [],
      mayHaveRequested:
        !!view && (view.usesSignal() || (!view.hasWaited() && durationMs >= NOTICEABLE_MS)),
    });
  }

  function onCall(state: ActionCall['state']) {
    return (context: ActionContext): void => {
      const { triggerId, runId, actionName: name, payload } = context;
      noteUnder(seenActions, triggerId, name);
      const run = runs.get(runId);
      if (!run) return;
      if (state === 'called' && run.actions.length < ACTIONS_KEPT) openCalls.add(run, context);
      const room = run.actions.length < ROOMY_CALLS ? VALUE_ROOM : DETAIL_ROOM;
      put(withCall(run, { name, state, payload: capture(payload, room), calledAt: clock.now() }));
    };
  }

  function onAnswer(context: ActionContext, answer: Partial<ActionCall>): void {
    const run = runs.get(context.runId);
    const call = run && openCalls.take(run, context);
    if (!call) return;
    put(withAnswer(run, call.index, { ...answer, answeredAt: clock.now(), isAsync: call.isAsync }));
  }

  function onFire(view: FireView, disturbed: readonly string[]): void {
    const fire = fires.note(view, disturbed);
    const parent = runs.get(fire.parentId!);
    if (parent && parent.fired.length < FIRES_KEPT) {
      put({ ...parent, fired: [...parent.fired, { fire, during: openCalls.current(parent) }] });
    }
    const { eventName } = view;
    if (isHeard(runtime, eventName)) return;
    // A trigger that mounts before the event's microtask still gets it.
    void Promise.resolve().then(() => {
      if (isHeard(runtime, eventName)) return;
      const [id, at] = [`unheard-${fire.serial}`, fire.firedAt];
      const nowhere = { setting: undefined, instance: undefined, key: undefined };
      const run = createRun({ id, triggerId: '', fire, ...nowhere });
      put({ ...run, status: 'unheard', startedAt: at, endedAt: at });
    });
  }

  /** Nothing announces that a run has been queued, has read a condition or waits, so this looks. */
  function refreshOpenRuns(): void {
    let count = 0;
    for (const view of open.values()) {
      if (++count > OPEN_RUNS_SHOWN) break;
      const run = runOf(view);
      const startedAt = view.startedAt();
      const tasks = startedAt === undefined ? [] : taskLinesOf(view.tasks(TASKS_KEPT));
      const readCount = Math.min(view.conditionsRead().size, CONDITIONS_KEPT);
      const hasRead =
        !runs.has(run.id) || readCount !== run.conditions.filter(({ isEarly }) => !isEarly).length;
      if (!hasRead && JSON.stringify(tasks) === JSON.stringify(run.tasks)) continue;
      const status = startedAt === undefined ? 'waiting' : 'running';
      const conditions = hasRead ? conditionsOf(view) : run.conditions;
      put({ ...run, status, startedAt, tasks, conditions, mayHaveRequested: view.usesSignal() });
    }
  }

  const middleware: Middleware = {
    name: 'devtools',
    onRunStart({ runId }) {
      put({ ...runOf(open.get(runId)!), status: 'running', startedAt: clock.now() });
    },
    onActionStart: onCall('called'),
    onActionDropped: onCall('dropped'),
    onActionEnd: (call) => onAnswer(call, { result: capture(call.result, VALUE_ROOM) }),
    onError: (call) =>
      onAnswer(call, { state: 'failed', error: captureError(call.error, ERROR_ROOM) }),
  };

  function listen(): { unregister(): void }[] {
    const onArrival = (view: RunView): void => void open.set(view.runId, view);
    [...runtime.getInspectorBuffer()].reverse().forEach(onRecord);
    for (const view of describeOpenRuns(runtime)) {
      if (open.size === OPEN_RUNS_SHOWN) break;
      onArrival(view);
    }
    refreshOpenRuns();
    return [
      runtime.subscribe(onRecord),
      runtime.use(withWitness(middleware, { onFire, onArrival })),
    ];
  }

  function clear(): void {
    runs.clear();
    fires.disturbing.clear();
    snapshot = undefined;
    origin = Infinity;
  }

  const tokens = runtime.inspectorEnabled ? listen() : [];
  return {
    fires,
    seenActions,
    runs() {
      refreshOpenRuns();
      return (snapshot ??= [...runs.values()]);
    },
    origin: () => origin,
    clear,
    stop() {
      for (const token of tokens.splice(0)) token.unregister();
      open.clear();
      clear();
    },
  };
}
