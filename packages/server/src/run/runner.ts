// Runs each step as a trigger of a core runtime, so that middleware and records apply to it.
import { randomUUID } from 'node:crypto';
import { createRuntime, createTrigger, type Middleware, type Runtime } from '@triggery/core';
import { controlRun, describeError, type RunControl } from '@triggery/core/internal';
import type { Failure, HandlerResult, RunResult, Step } from '../types/engine.ts';
import type { StepEvent } from '../types/server.ts';
import type { Origin } from '../types/store.ts';
import { describeTrigger } from './context.ts';
import { execute, type Run, type StepRequest } from './execute.ts';
import type { LoggerFactory } from './logger.ts';
import type { Services } from './session.ts';
import { newOrigin, newSpanId, traceparentOf } from './trace.ts';

export interface Runner {
  readonly runtime: Runtime;
  /** Gives each step its trigger. One that keeps its name keeps its runs in flight. */
  register(steps: readonly Step[]): void;
  run(request: StepRequest): Promise<RunResult>;
  inHand(): Iterable<FiredRun>;
  /** For a shutdown that will wait no longer. */
  abortAll(): void;
  /** Resolves when no run is in hand. */
  idle(): Promise<void>;
}

interface FiredRun extends Omit<Run, 'control'> {
  /** By `performance.now`. */
  readonly since: number;
  // These are set once the runtime has let it start.
  control?: RunControl;
  result?: Promise<HandlerResult>;
}

const KEPT_RECORDS = 50;

type Outcome = HandlerResult | Failure;

class ShutdownError extends Error {
  override name = 'AbortError';
}

function failureOf({ control }: FiredRun, error: unknown): Failure {
  if (error instanceof ShutdownError) return { status: 'failed', error, cutBy: 'shutdown' };
  // A handler may also throw the timeout of something that it called.
  const timedOut = control?.isAborted() && (error as Error | undefined)?.name === 'TimeoutError';
  return { status: 'failed', error, cutBy: timedOut ? 'timeout' : undefined };
}

function eventNameOf(stepName: string): string {
  return `step:${stepName}`;
}

function createEvent({ step, triggerIndex, input, job }: StepRequest, origin: Origin): StepEvent {
  const { traceId, traceFlags, traceState } = origin;
  return {
    input,
    trigger: describeTrigger(step.config.triggers[triggerIndex]!, triggerIndex),
    attempt: job?.attempt ?? 1,
    traceId,
    runId: randomUUID(),
    traceparent: traceparentOf(origin),
    tracestate: traceState,
    span: { traceId, spanId: newSpanId(), traceFlags, traceState },
  };
}

/** Ties a run to its job and its trigger's timeout. */
function takeControl(context: object, { step, triggerIndex, job }: StepRequest): RunControl {
  const trigger = step.config.triggers[triggerIndex]!;
  const seconds = trigger.infrastructure?.handler?.timeout;
  const timeoutError = (): Error => {
    const message = `[triggery] Step "${step.config.name}" exceeded its timeout of ${seconds} s.`;
    return Object.assign(new Error(message), { name: 'TimeoutError' });
  };
  const control = controlRun(context, {
    timeout: seconds ? seconds * 1000 : Infinity,
    timeoutError,
  });
  if (job) job.onLost = (loss) => control.abort(loss);
  if (job?.loss) control.abort(job.loss);
  return control;
}

/** In the words of the core runtime's records. */
function statusOf({ control }: FiredRun, outcome: Outcome): { status: string; reason?: string } {
  if (outcome.status === 'returned') return { status: 'fired' };
  if (outcome.status === 'skipped') return outcome;
  return {
    status: control?.isAborted() ? 'aborted' : 'errored',
    reason: describeError(outcome.error),
  };
}

export function createRunner(
  services: Services,
  loggerWith: LoggerFactory,
  middleware: readonly Middleware[] = [],
): Runner {
  const triggers = new Map<string, { dispose(): void }>();
  const inHand = new Map<unknown, FiredRun>();
  const idleWaiters: (() => void)[] = [];

  const runtime = createRuntime({
    middleware: [...middleware],
    inspectorBufferSize: KEPT_RECORDS,
    onError(error, info) {
      // A step's own failure is logged by `run`, with its trace id.
      if (info.source === 'handler' && triggers.has(info.triggerId!)) return;
      services.logger.error(`A ${info.source} of the runtime failed`, { error, ...info });
    },
  });

  function createStepTrigger(name: string): { dispose(): void } {
    return createTrigger(
      {
        id: name,
        events: [eventNameOf(name)],
        concurrency: 'take-every',
        handler(ctx) {
          const run = inHand.get(ctx.event.payload);
          if (!run || run.result) {
            return services.logger.warn(
              `Step "${name}" ignored an event that none of its triggers fired. Use enqueue().`,
            );
          }
          run.control = takeControl(ctx, run.request);
          return (run.result = execute(run as Run));
        },
      },
      runtime,
    );
  }

  async function fire(run: FiredRun): Promise<Outcome> {
    const { name } = run.request.step.config;
    try {
      const outcomes = await runtime.fireAsync(eventNameOf(name), run.event);
      if (run.result) return await run.result;
      const reason = outcomes.find(({ triggerId }) => triggerId === name)?.reason;
      return { status: 'skipped', reason: reason ?? 'trigger-disposed' };
    } catch (error) {
      return failureOf(run, error);
    }
  }

  async function run(request: StepRequest): Promise<RunResult> {
    const stepName = request.step.config.name;
    const origin = request.origin ?? newOrigin();
    const event = createEvent(request, origin);
    const createLogger = () =>
      loggerWith({ step: stepName, traceId: event.span.traceId, runId: event.runId });
    const fired: FiredRun = { services, request, event, createLogger, since: performance.now() };
    const startedAt = Date.now();

    inHand.set(event, fired);
    const outcome = await fire(fired);
    // The job outlives the run, until its result is stored.
    if (request.job) request.job.onLost = undefined;
    const { traceId } = event.span;
    try {
      if (outcome.status === 'failed') {
        createLogger().error('The run failed', { error: outcome.error, attempt: event.attempt });
      }
      const { status, reason } = statusOf(fired, outcome);
      services.store.recordRun({
        id: event.runId,
        origin: traceId === origin.traceId ? origin : { ...origin, traceId },
        stepName,
        triggerType: event.trigger.type,
        status,
        reason,
        startedAt,
        durationMs: Date.now() - startedAt,
      });
    } catch (error) {
      // The run's effects stand, so a broken log must not make it look failed.
      console.error('[triggery] A run could not be logged or recorded.', error);
    }
    // Outside production the runtime's latest records keep their events, and so their inputs.
    const isHeavy = request.weight > services.limits.maxBytesInHand / KEPT_RECORDS;
    if (isHeavy) Object.assign(event, { input: undefined });
    inHand.delete(event);
    if (!inHand.size) idleWaiters.splice(0).forEach((wake) => wake());
    return { traceId, ...outcome };
  }

  return {
    runtime,
    run,
    register(steps) {
      const names = new Set(steps.map(({ config }) => config.name));
      for (const [name, trigger] of triggers) {
        if (names.has(name)) continue;
        trigger.dispose();
        triggers.delete(name);
      }
      for (const name of names)
        if (!triggers.has(name)) triggers.set(name, createStepTrigger(name));
    },
    inHand: () => inHand.values(),
    abortAll() {
      const reason = new ShutdownError('[triggery] The server has stopped waiting for this run.');
      for (const { control } of inHand.values()) control?.abort(reason);
    },
    async idle() {
      if (inHand.size) await new Promise<void>((wake) => idleWaiters.push(wake));
    },
  };
}
