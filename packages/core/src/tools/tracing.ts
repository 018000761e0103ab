import { guard, originOf } from '../engine/errors.ts';
import { metaOf } from '../engine/records.ts';
import { onEnd } from '../engine/run.ts';
import type { Fire, Run, TracingHooks, TracingMiddleware } from '../engine/state.ts';
import type { Middleware } from '../types/middleware.ts';
import type { RunOutcome } from '../types/records.ts';

type RunStart = Parameters<NonNullable<Middleware['onRunStart']>>[0];
type ActionHook = 'onActionStart' | 'onActionEnd' | 'onActionDropped' | 'onError';

/** Follows one run. Its action hooks may be called after `end`, by timed or async actions. */
export interface RunTrace<Cause> extends Pick<Middleware, ActionHook> {
  /** Given to the runs that this one's events start. */
  readonly cause: Cause;
  /** Calls `start`, which calls the handler or a clean-up. */
  surround(start: () => void): void;
  end(outcome: RunOutcome): void;
}

interface Tracer<Cause> {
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

/** The key under which a middleware asks for the engine's own fires and runs. */
export const WITNESS: unique symbol = Symbol('witness');

type WithTracing = TracingMiddleware & {
  readonly [TRACING]?: Tracing;
  readonly [WITNESS]?: Pick<TracingHooks, 'onFire' | 'onHook'>;
};

function middlewareOf(fire: Fire): readonly WithTracing[] {
  return fire.place.engine.middleware;
}

function tracingsOf(fire: Fire): Tracing[] {
  return middlewareOf(fire).flatMap((each) => each[TRACING] ?? []);
}

function noteCause(fire: Fire, parent: Run | undefined): void {
  for (const { tracer, causes, traces } of tracingsOf(fire)) {
    const parentTrace = parent && traces.get(parent);
    guard(fire.place.engine, 'middleware', { eventName: fire.name }, () =>
      causes.set(fire, parentTrace ? parentTrace.cause : tracer.outsideCause()),
    );
  }
}

/** Returns `start`, surrounded by the run's trace. A tracer that throws does not stop the run. */
function traceRun(run: Run, { tracer, causes, traces }: Tracing, start: () => void): () => void {
  const { fire, copy } = run;
  const safely = <Result>(task: () => Result): Result | undefined =>
    guard(copy.engine, 'middleware', originOf(run), task);
  const trace = safely(() =>
    tracer.startRun(
      { ...metaOf(run), eventName: fire.name, payload: fire.payload },
      causes.get(fire) ?? tracer.outsideCause(),
    ),
  );
  if (!trace) return start;
  traces.set(run, trace);
  onEnd(run, (outcome) => safely(() => trace.end(outcome)));
  return () => trace.surround(start);
}

/** An engine has one set of hooks, so these serve every tracer and witness. */
export const tracingHooks: TracingHooks = {
  onFire(fire, parent) {
    noteCause(fire, parent);
    for (const each of middlewareOf(fire)) each[WITNESS]?.onFire(fire, parent);
  },
  traceStart(run, lane, start) {
    let proceed = (): void => start(run, lane);
    for (const tracing of tracingsOf(run.fire)) proceed = traceRun(run, tracing, proceed);
    proceed();
  },
  resume(run, start) {
    let proceed = start;
    for (const { traces } of tracingsOf(run.fire)) {
      const [trace, inner] = [traces.get(run), proceed];
      if (trace) proceed = () => trace.surround(inner);
    }
    proceed();
  },
  onHook(run, hook, context) {
    for (const each of middlewareOf(run.fire)) each[WITNESS]?.onHook(run, hook, context);
    for (const { traces } of tracingsOf(run.fire)) {
      const hooks: Partial<Middleware> | undefined = traces.get(run);
      guard(run.copy.engine, 'middleware', originOf(run), () => hooks?.[hook]?.(context as never));
    }
  },
};

/** A middleware that has a tracer follow the runs of every runtime that it is given to. */
export function tracingMiddleware<Cause>(name: string, tracer: Tracer<Cause>): Middleware {
  const middleware: WithTracing = {
    name,
    tracingHooks,
    [TRACING]: { tracer, causes: new WeakMap(), traces: new WeakMap() },
  };
  return middleware;
}
