// The engine's data. It is plain objects worked on by functions, so unused parts tree-shake away.
import type { Key, MetaCtx } from '../types/context.ts';
import type { Middleware } from '../types/middleware.ts';
import type {
  InspectorImpl,
  RunOutcome,
  RunStatus,
  TriggerInspectSnapshot,
} from '../types/records.ts';
import type { Clock, RuntimeOptions } from '../types/runtime.ts';
import type { InternalTriggerConfig, Trigger } from '../types/trigger.ts';
import type { Linked, List } from './list.ts';
import type { WeakList } from './weak-list.ts';

export type AbortReason =
  | 'superseded-by-latest'
  | 'cancelled'
  | 'timeout'
  | 'failed'
  | 'trigger-disabled'
  | 'trigger-replaced'
  | 'trigger-disposed'
  | 'scope-closed'
  | 'runtime-disposed';

type Defaulted = 'required' | 'cancelOn' | 'conditions' | 'schedule' | 'concurrency' | 'scope';

/** A checked config with its defaults filled in. */
export interface Config
  extends Omit<InternalTriggerConfig, Defaulted>, Required<Pick<InternalTriggerConfig, Defaulted>> {
  readonly debounce: { readonly ms: number; readonly maxWait?: number } | undefined;
  readonly throttle: { readonly ms: number; readonly trailing?: boolean } | undefined;
  readonly dialect: Dialect | undefined;
  /** Runs at once per lane, whatever the strategy. */
  readonly parallel: number;
  readonly maxQueued: number;
}

/** What a bridge to a store adds to its triggers. */
export interface Dialect {
  readonly Context: new (task: Task, event: FiredEvent, conditions: object) => TaskContext;
  /** Reads the patterns that a task is to wait for. */
  select(task: Task, patterns: unknown, caller: string): Selection;
  /** Set if the trigger lists predicates beside names. */
  readonly matches: ((field: 'events' | 'cancelOn', fire: Fire) => boolean) | undefined;
  /** Asks the predicates in `cancelOn` ahead of delivery, and reports nothing. */
  willCancel(fire: Fire): boolean;
}

/** The events that a wait or an inbox is for. */
export interface Selection {
  readonly heard: readonly string[];
  /** It may call users' code, and so throw. */
  readonly accepts?: (fire: Fire) => unknown;
}

/** What the tasks of a run share. */
export interface TaskContext {
  readonly event: FiredEvent;
  readonly conditions: object;
}

export type RecordStore = Omit<InspectorImpl, 'getLastForTrigger'>;

/** One for each `createRuntime`: all that a runtime shares with its scope instances. */
export interface Engine {
  readonly options: RuntimeOptions;
  readonly clock: Clock;
  readonly inspector: RecordStore | undefined;
  /** Absent in production. */
  warn: Warnings | undefined;
  /** Once for each time that it was added. */
  readonly middlewareUses: TracingMiddleware[];
  /** Each of those once. Replaced, never changed, so that a hook may add or remove middleware. */
  middleware: readonly TracingMiddleware[];
  /** An inspector or middleware is watching, so runs keep what their records need. */
  observed: boolean;
  runCount: number;
  /** Fires that nothing in the engine is known to have caused. */
  outsideFires: number;
  /** Scheduled fires, with serial numbers in a row. Some at its start may be done with. */
  backlog: Fire[];
  /** The serial numbers of the latest scheduled fire, and of the latest that is done with. */
  scheduled: number;
  delivered: number;
  /** A microtask to deliver them has been asked for. */
  isDrainDue: boolean;
  /** The scheduled fire that is going round, or whose woken tasks are having their turn. */
  delivering: Fire | undefined;
  /** How many tasks are having it. */
  woken: number;
  /** During their turn: the latest fire that would have been delivered but for it. */
  heldThrough: number;
  /** Busy lanes, timed waits and async actions: what `settled` waits for, beside the backlog. */
  work: number;
  readonly idleWaiters: (() => void)[];
  /** These stop the work that belongs to no lane. */
  readonly onDispose: Set<() => void>;
  disposed: boolean;
  /** Set by a binding: a trigger may mount between an event's firing and its microtask. */
  expectsLateTriggers: boolean;
  /** Set by a binding whose effects would otherwise depend on what the runs they start read. */
  untrack: ((task: () => void) => void) | undefined;
  /** Something has listened to `ANY_EVENT`. */
  hearsAny: boolean;
  /** Set while a tracing middleware is in use. */
  tracing: TracingHooks | undefined;
  /** It is or was the default runtime, or it adopts every module-level trigger. */
  takesModuleLevel?: boolean;
  /** Set by the first claim: by trigger id, how many features hold it. At 0 it gets no copy. */
  claims?: Map<string, number>;
  /** Set while a component fires through a wrapped `fire`: the place that a call stands for. */
  relay?: ((called: Place) => Place | undefined) | undefined;
  /** Set by the first `openScope`. */
  scopes?: Scopes;
  /** Set by the first watchers. */
  onLaneChange?: (lane: Lane) => void;
  onRecord?: (copy: Copy) => void;
}

export interface Warnings {
  checkPort(port: Port): void;
  checkOtherCores(place: Place, eventName: string): void;
  checkOrigin(trigger: { readonly id: string }): void;
  staleCall(task: Task, name: string): void;
  endlessWaits(task: Task): void;
  fastLoop(fire: Fire, elapsedMs: number): void;
  notDeclared(triggerId: string, name: string): void;
  disposed(triggerId: string, attempt?: string): void;
  eventChanged(triggerId: string): void;
}

/** What a tracer needs beyond middleware: to tell fires and runs apart, and to surround a run. */
export interface TracingHooks {
  onFire(fire: Fire, parent: Run | undefined): void;
  traceStart(run: Run, lane: Lane, start: (run: Run, lane: Lane) => void): void;
  /** For code of a run that something else sets off, such as a clean-up. */
  resume(run: Run, start: () => void): void;
  onHook(run: Run, hook: Exclude<keyof Middleware, 'name' | 'onFire'>, context: unknown): void;
}

/** A middleware brings the hooks with it, so that an app which does not trace has none of them. */
export interface TracingMiddleware extends Middleware {
  readonly tracingHooks?: TracingHooks;
}

/** What scope instances add to the engine. */
export interface Scopes {
  receiversOf(instance: Place, eventName: string): readonly Receiver[];
  /** The scheduled fires after a serial number that reach an instance's copy. */
  scheduledFor(copy: Copy, serial: number): Fire[];
  /** Brings the instances below a place in step with its copy of a trigger. */
  refresh(place: Place, triggerId: string): void;
  /** Every instance's copy, and those whose runs have outlived their instance. */
  allCopies(): Copy[];
  closeAll(): void;
}

/** Where copies live and events are fired: a runtime, or one of its scope instances. */
export interface Place {
  readonly engine: Engine;
  readonly parent: Place | undefined;
  /** `''` for the runtime itself. */
  readonly scope: string;
  readonly instance: Key | undefined;
  /** Among the copies of one trigger, events go to older places first. */
  readonly order: number;
  readonly copies: Map<string, Copy>;
  /** The ports registered here, bound or not, by trigger id. */
  readonly ports: Map<string, Set<Port>>;
  /** By event name. */
  readonly routes: Map<string, Route>;
}

/** What a trigger object changes: the definition, for all copies, or one copy alone. */
export interface Settings {
  config: Config;
  enabled: boolean;
  /** Inline values changed by `setCondition`. */
  readonly inlineValues: Map<string, unknown>;
  /** Ports added through `action(name).subscribe`. */
  readonly subscribers: Set<Port>;
  closedAs: AbortReason | undefined;
}

export interface Definition extends Settings {
  /** The place it was made for; none for a module-level trigger. */
  readonly home: Place | undefined;
  /** Weak, so that a runtime which adopted it can be collected. */
  readonly copies: WeakList<Copy>;
  successor?: Definition;
}

/** Anything that takes events: a copy, an `on` listener or a task that waits. */
export interface Receiver {
  readonly place: Place;
  /** Events go to receivers in this order. */
  readonly order: number;
  isSync: boolean;
  muted: boolean;
  /** Scheduled fires up to this serial number are not, or no longer, for it. */
  seen: number;
  /** A copy's. */
  readonly config?: Config;
  /** A wait's or an inbox's. */
  readonly task?: Task | undefined;
  receive(fire: Fire): void;
}

/** A trigger, live in one place. It outlasts a replacement, which is how its ports stay. */
export interface Copy extends Settings, Receiver {
  readonly engine: Engine;
  config: Config;
  definition: Definition;
  /** Takes it off its definition's list. */
  forget: () => void;
  /** Bound ports, oldest first, grouped by kind and name. */
  readonly slots: Map<string, Set<Port>>;
  /** Dropped when a port changes, rebuilt on next use. */
  wiring: Wiring | undefined;
  /** A key's lane is here only while it has work. The one without a key stays. */
  readonly lanes: Map<Key | undefined, Lane>;
  /** Spares the next event its look-up. */
  lastLane: Lane | undefined;
  /** On the `sync` schedule, its events are scheduled too until this fire is done with. */
  inTurnUntil: number;
  /** Those with timers, so that a flush need not visit the rest. */
  timedLanes: Set<Lane> | undefined;
  /** The id of the latest run when all its lanes were last cancelled. */
  cancelledThrough: number;
  /** How many clean-ups are running. They keep its subscribers after it has closed. */
  cleaning: number;
  /** `takeIn` is at work. */
  isTakingIn: boolean;
  /** `flushOnLeave` is at work. */
  leaving: boolean;
  latest: { readonly record: TriggerInspectSnapshot; readonly order: number } | undefined;
  /** What `getTrigger` returns. */
  triggerObject: Trigger | undefined;
}

/** The receivers of one event name at one place. */
export interface Route {
  readonly here: Set<Receiver>;
  readonly hereOrBelow: Set<Receiver>;
  /** The latter in order. Dropped, never changed, when a receiver comes or goes. */
  inOrder: readonly Receiver[] | undefined;
}

export type PortKind = 'condition' | 'action' | 'subscriber' | 'watcher';

export interface Port {
  readonly kind: PortKind;
  readonly name: string;
  /** A named hook's port also answers to every other spelling of its name. */
  readonly spells: ((name: string) => boolean) | undefined;
  readonly fn: (payload?: unknown) => unknown;
  readonly order: number;
  hasLeft: boolean;
  /** Calls that wait for this handler's answer. */
  onLeave?: Set<() => void>;
  readonly triggerId: string;
  /** For a subscriber of a trigger's action channel: every copy that it was attached to. */
  holders?: WeakList<Copy>;
  // The rest is for ports registered on a runtime.
  readonly place?: Place;
  readonly scope?: string;
  copy?: Copy | undefined;
}

export type Getter = () => unknown;

/** A copy's ports at one moment. */
export interface Wiring {
  readonly slots: Map<string, readonly Port[]>;
  /** Those with `spells`. */
  readonly respellable: readonly Port[];
  readonly inlineGetters: Map<string, Getter>;
  /** What has been looked up, by name. */
  readonly getters: Map<string, Getter>;
  readonly handlers: Map<string, readonly Port[]>;
  /** The skip reason, while a required condition has no provider. */
  unmet: string | undefined;
}

export interface FiredEvent {
  readonly name: string;
  readonly payload: unknown;
}

/** One fired event. */
export interface Fire extends FiredEvent {
  readonly place: Place;
  /** Spares a look-up for as long as its `inOrder` lasts. */
  readonly route: Route | undefined;
  readonly time: number;
  /** Its number among the scheduled fires, or that of the latest one before it. */
  serial: number;
  /** Its triggers have had it, and it is scheduled only in case a run comes to wait for it. */
  isForWaits: boolean;
  cascade: Cascade | undefined;
  chain: Chain | undefined;
  /** The skip reason of an event that middleware or the cascade limit stopped. */
  refusal: string | undefined;
  readonly awaiter: Awaiter | undefined;
  /** Through a bridge: what its store held around this event. */
  states?: unknown;
}

/** Where a fire that a run made stands in its cascade. */
export interface Cascade {
  readonly parentRunId: string;
  readonly parentTriggerId: string;
  readonly depth: number;
  /** Only within a synchronous cascade, so that an endless async one holds no memory. */
  readonly parent: Run | undefined;
  readonly fromOnError: boolean;
  /** Through a bridge: the id of the task that dispatched this very event, and its `nextOrder`. */
  senderId: number;
  sentAt: number;
}

/** The fires that have led to one another, by any means, since the clock last had a turn. */
export interface Chain {
  /** How many led to this one. */
  links: number;
  /** Shared by all that descend from the first. */
  readonly lineage: { readonly since: number; fires: number };
  /** The async callbacks that it reaches are followed, to see what they fire. */
  isFollowed: boolean;
}

/** A `fireAsync`. */
export interface Awaiter {
  onRun(run: Run): void;
  onDelivered(): void;
}

/**
 * `aborting` lasts while abort callbacks run, which may still act. `failing` lasts from the
 * error to the end. Both lead to `over`; a task that was never cut short is `ended`.
 */
type Phase = 'waiting' | 'running' | 'aborting' | 'failing' | 'over' | 'ended';

/** Users' code that can act, wait and be aborted. */
export interface Task {
  readonly run: Run;
  /** A run's is its `runId`. Other tasks count downwards. */
  readonly id: number;
  phase: Phase;
  abortReason: AbortReason | undefined;
  /** Nothing of it can await its promises any longer. */
  isDone: boolean;
  /** The serial number of the fire that woke it, until it waits again or ends. */
  turn: number;
  details: Details | undefined;
  /** Set once it is part of a flow. */
  branch: Branch | undefined;
  /** Called once, with the value, the error or the abort reason. */
  readonly onOutcome: (task: never, status: RunStatus, result: unknown) => void;
}

/** A task's place in its run's tree. The flow entry supplies it. */
export interface Branch {
  /** Once the task has returned, its context acts and waits as this one. A run has none. */
  readonly standIn: Task | undefined;
  /** It is a clean-up, or a task of one. */
  readonly isCleanUp: boolean;
  /** The task is about to act or wait. */
  onMove(): void;
  /** Aborts its children and closes its inboxes. */
  prune(reason: AbortReason): void;
  /** The task is over or has returned. Calls back when its children and clean-ups have finished. */
  windDown(onFinished?: () => void): void;
}

/** One event at one copy, from its arrival to its record. Its handler is its task. */
export interface Run extends Task, Linked<Run> {
  run: Run;
  readonly copy: Copy;
  readonly fire: Fire;
  key: Key | undefined;
  /** The synchronous part of its handler is on the stack. */
  inHandler: boolean;
  /** The providers it started with. */
  wiring: Wiring;
  /** The newest condition that it has read. */
  reads: Read | undefined;
  /** Made for `when`, and kept for the handler. */
  context: TaskContext | undefined;
  /** Set when it starts. */
  lane: Lane | undefined;
  details: RunDetails | undefined;
}

export interface Read {
  readonly name: string;
  /** The value, or what the getter threw. */
  readonly result: unknown;
  readonly threw: boolean;
  readonly earlier: Read | undefined;
}

/** What only some tasks need. */
interface Details {
  abortError?: unknown;
  controller?: AbortController;
  abortCallbacks?: Set<() => unknown>;
  /** The error that ended it. For a run, its first error of any kind. */
  failure?: { readonly error: unknown };
  waits?: List<Wait>;
  /** How many waits it has begun since its abort. */
  refusedWaits?: number;
  /** Its function has returned, if only one of its waits, so an abort will not resume it. */
  hasNoCodeLeft?: boolean;
  /** These report the failures of its promises that nothing has awaited, but for `thrown`. */
  unseenFailures?: Set<(thrown?: unknown) => void>;
}

interface RunDetails extends Details {
  meta?: MetaCtx;
  onEnd?: Set<(outcome: RunOutcome) => void>;
  /** The latest child task to fail. */
  lastFailed?: Task;
  /** The latest error of each getter. It has been reported, and may yet come out of the handler. */
  getterErrors?: Map<string, unknown>;
  startedAt?: number;
  executedActions?: string[] | undefined;
  /** What `when` read, if the run then had to wait. Only the devtools look at it. */
  gateReads?: Read;
  /** The conditions that it asked `read` for, each with its latest value. */
  liveReads?: Map<string, unknown>;
  /** The outcome of the run that made `exhaust` skip this one. */
  blockedBy?: Promise<RunOutcome>;
  /** The serial number of the latest scheduled fire that woke it. */
  wokenBy?: number;
  /** Started by `flushOnLeave`, so it outlives its scope instance. */
  survives?: boolean;
}

export type WaitKind =
  'sleep' | 'waitFor' | 'call' | 'retry' | 'join' | 'all' | 'race' | 'take' | 'until';

/** Something that a task can await, and that its abort ends. */
export interface Wait extends Linked<Wait> {
  readonly task: Task;
  readonly kind: WaitKind;
  /** While it is open: its task's list, or its lane's once the task has returned. */
  holder: List<Wait> | undefined;
  lane: Lane | undefined;
  /** Nothing awaits it any longer, so a failure that nothing catches goes to `onError`. */
  isAbandoned: boolean;
  /** Clears its timer or listener. */
  release: (() => void) | void;
  readonly promise: Promise<unknown> & {
    fulfil(value: unknown): void;
    fail(error: unknown): void;
    failLate(error: unknown): boolean;
    interrupt(): void;
  };
}

/** The work of one copy for one key. */
export interface Lane {
  readonly copy: Copy;
  readonly key: Key | undefined;
  readonly running: List<Run>;
  readonly waiting: List<Run>;
  timers: Map<unknown, Timer> | undefined;
  /** What runs that have returned are still waiting for. */
  leftWaits: List<Wait> | undefined;
  /** While it is being cancelled nothing starts, so every rollback comes first. */
  cancelling: number;
  /** The present overflow has been reported. */
  overflowing: boolean;
  /** It is counted in the engine's `work`. */
  isBusy: boolean;
}

/** A lane's held event, throttle window or timed action. It outlives the run that set it. */
export interface Timer {
  readonly run: Run;
  onDue: () => void;
  /** Given no reason when a newer timer takes its place. */
  onDrop?: (reason?: string) => void;
  /** `flush()` makes it due. */
  flushable?: boolean;
  stopTimer?: () => void;
  /** A burst's `maxWait` has a timer of its own, which each debounce hands on to the next. */
  stopMaxWait?: (() => void) | undefined;
}
