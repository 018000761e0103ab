// What happens inside one run: its condition and handler, and for an atomic step its commit.
import { setTimeout as sleep } from 'node:timers/promises';
import type { RunControl } from '@triggery/core/internal';
import type { Logger } from '../types/context.ts';
import type { HandlerResult, RunRequest } from '../types/engine.ts';
import type { StepEvent } from '../types/server.ts';
import type { Job, Origin } from '../types/store.ts';
import type { TriggerCondition } from '../types/triggers.ts';
import { AtomicSession } from './atomic-session.ts';
import { createContext } from './context.ts';
import type { WithSession } from './data-access.ts';
import { commit, directSession, type Services } from './session.ts';

const MAX_CONFLICT_RERUNS = 20;
const MAX_CONFLICT_PAUSE_MS = 250;

export interface StepRequest extends RunRequest {
  /** Its loss aborts the run. An atomic run acknowledges it in its commit. */
  readonly job?: Job;
}

export interface Run {
  readonly services: Services;
  readonly request: StepRequest;
  readonly event: StepEvent;
  readonly control: RunControl;
  readonly createLogger: () => Logger;
}

/** What this run hands on to its jobs and changes. */
function originOf({ event }: Run): Origin {
  const { traceId, spanId, traceFlags, traceState } = event.span;
  return { traceId, parentSpanId: spanId, parentRunId: event.runId, traceFlags, traceState };
}

function directAccess(run: Run): WithSession {
  return async (operation) => {
    if (run.control.hasFailed()) {
      throw new Error('[triggery] This run has failed, so it can no longer use the store.');
    }
    run.control.throwIfAborted();
    return operation(directSession(run.services, () => originOf(run)));
  };
}

function callStep(
  run: Run,
  withSession: WithSession,
  onThrow?: () => void,
): Promise<HandlerResult> {
  const { services, event, control, createLogger } = run;
  const { step, triggerIndex, around } = run.request;
  const condition = step.config.triggers[triggerIndex]!.condition as TriggerCondition | undefined;
  let { input } = run.request;
  const ctx = createContext({
    services,
    stepName: step.config.name,
    event,
    control,
    createLogger,
    withSession,
    input: () => input,
  });

  async function proceed(parsed: unknown): Promise<HandlerResult> {
    input = parsed;
    try {
      if (condition && !(await condition(input, ctx)))
        return { status: 'skipped', reason: 'condition' };
      return { status: 'returned', value: await step.handler(input, ctx) };
    } catch (error) {
      onThrow?.();
      throw error;
    }
  }
  return control.race(() => (around ? around(ctx, proceed, event) : proceed(input)));
}

/** Resolves with `undefined` after a conflict. */
async function tryAtomically(run: Run): Promise<HandlerResult | undefined> {
  const { services, request, control } = run;
  const session = new AtomicSession(services.store);
  let committed: Promise<boolean> | undefined;

  // Code that outlives the handler, such as a streaming response, writes directly after the commit.
  const withSession: WithSession = async (operation) => {
    control.throwIfAborted();
    if (!committed) return operation(session);
    if (await committed.catch(() => false)) return directAccess(run)(operation);
    throw new Error(
      '[triggery] This atomic run was rolled back, so it can no longer use the store.',
    );
  };

  async function commitWork(): Promise<boolean> {
    const work = session.work();
    if (!work) return true;
    const { status } = await commit(services, {
      ...work,
      origin: originOf(run),
      acknowledges: request.job,
    });
    if (status !== 'job-lost') return status === 'committed';
    throw new Error('[triggery] The job has gone to another worker, so this run was rolled back.');
  }

  try {
    // HTTP middleware may turn a throw into a response: the handler's half-done work must still go.
    const result = await callStep(run, withSession, () => session.rollBack());
    committed = commitWork();
    return (await committed) ? result : undefined;
  } finally {
    committed ??= Promise.resolve(false);
  }
}

async function runAtomically(run: Run): Promise<HandlerResult> {
  for (let reruns = 0; ; reruns++) {
    const result = await tryAtomically(run);
    if (result) return result;
    if (reruns === MAX_CONFLICT_RERUNS) {
      throw new Error(
        `[triggery] Step "${run.request.step.config.name}" ran again ${reruns} times, and each time an item it had read changed before its commit. Use update() operations, which never conflict.`,
      );
    }
    // Rivals that all ran again at once would meet again.
    await sleep(Math.random() * Math.min(2 ** (reruns + 1), MAX_CONFLICT_PAUSE_MS));
  }
}

export function execute(run: Run): Promise<HandlerResult> {
  return run.request.step.config.atomic ? runAtomically(run) : callStep(run, directAccess(run));
}
