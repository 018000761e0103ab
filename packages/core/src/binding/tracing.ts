// Middleware hooks cannot tell one fire from another or one runtime from the next, and cannot
// surround a handler. A tracer needs all three. It gets them by wrapping three engine functions on
// first use, so that an app which does not trace pays neither bytes nor time.
import { guard, originOf, wrapNotify } from '../engine/errors.ts';
import { wrapSendTraced } from '../engine/fire.ts';
import { metaOf } from '../engine/records.ts';
import { detailsOf } from '../engine/run.ts';
import type { Fire, Run } from '../engine/state.ts';
import { wrapStart } from '../pipeline/concurrency.ts';
import type { Middleware } from '../types/middleware.ts';
import type { RunOutcome } from '../types/records.ts';

type RunStart = Parameters<NonNullable<Middleware['onRunStart']>>[0];
type ActionHook = 'onActionStart' | 'onActionEnd' | 'onActionDropped' | 'onError';

/** Follows one run. Its action hooks may be called after `end`, by timed or async actions. */
export interface RunTrace<Cause> extends Pick<Middleware, ActionHook> {
  /** Given to the runs that this one's events start. */
  readonly cause: Cause;
  /** Calls `start`, which calls the handler. */
  surround(start: () => void): void;
  end(outcome: RunOutcome): void;
}

export interface Tracer<Cause> {
  /** The cause of an event that no traced run fired. Asked as it is fired. */
  outsideCause(): Cause;
  startRun(run: RunStart, cause: Cause): RunTrace<Cause>;
}

/** Weak, so that a cause lives just as long as something can still fire or start on its behalf. */
interface Tracing {
  readonly tracer: Tracer<unknown>;
  readonly causes: WeakMap<Fire, unknown>;
  readonly traces: WeakMap<Run, RunTrace<unknown>>;
}

const TRACING = Symbol('tracing');

type TracingMiddleware = Middleware & { readonly [TRACING]?: Tracing };

function tracingsOf(fire: Fire): Tracing[] {
  return fire.place.root.middleware.flatMap((each: TracingMiddleware) => each[TRACING] ?? []);
}

function noteCause(fire: Fire, parent: Run | undefined): void {
  for (const { tracer, causes, traces } of tracingsOf(fire)) {
    const parentTrace = parent && traces.get(parent);
    guard(fire.place.root, 'middleware', { eventName: fire.name }, () =>
      causes.set(fire, parentTrace ? parentTrace.cause : tracer.outsideCause()),
    );
  }
}

/** Returns `start`, surrounded by the run's trace. A tracer that throws does not stop the run. */
function traceRun(run: Run, { tracer, causes, traces }: Tracing, start: () => void): () => void {
  const { fire, copy } = run;
  const safely = <Result>(task: () => Result): Result | undefined =>
    guard(copy.root, 'middleware', originOf(run), task);
  const trace = safely(() =>
    tracer.startRun(
      { ...metaOf(run), eventName: fire.name, payload: fire.payload },
      causes.get(fire) ?? tracer.outsideCause(),
    ),
  );
  if (!trace) return start;
  traces.set(run, trace);
  (detailsOf(run).onEnd ??= new Set()).add((outcome) => safely(() => trace.end(outcome)));
  return () => trace.surround(start);
}

let wrapped = false;

function wrapEngine(): void {
  wrapped = true;
  wrapSendTraced((send) => (fire, immediately, parent, tracker) => {
    noteCause(fire, parent);
    send(fire, immediately, parent, tracker);
  });
  wrapStart((start) => (run, lane) => {
    let proceed = (): void => start(run, lane);
    for (const tracing of tracingsOf(run.fire)) proceed = traceRun(run, tracing, proceed);
    proceed();
  });
  wrapNotify((notify) => (run, hook, context) => {
    for (const { traces } of tracingsOf(run.fire)) {
      const hooks: Partial<Middleware> | undefined = traces.get(run);
      guard(run.copy.root, 'middleware', originOf(run), () => hooks?.[hook]?.(context as never));
    }
    notify(run, hook, context);
  });
}

/** A middleware that has a tracer follow the runs of every runtime that it is given to. */
export function tracingMiddleware<Cause>(name: string, tracer: Tracer<Cause>): Middleware {
  if (!wrapped) wrapEngine();
  const middleware: TracingMiddleware = {
    name,
    [TRACING]: { tracer, causes: new WeakMap(), traces: new WeakMap() },
  };
  return middleware;
}
