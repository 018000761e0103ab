import type { Runner } from '../run/runner.ts';
import { schemaForSize } from '../steps/first-issues.ts';
import { describeIssues, validate } from '../steps/schemas.ts';
import type { RunResult } from '../types/engine.ts';
import type { Schema } from '../types/schema.ts';
import type { Change, Job, JobResult } from '../types/store.ts';
import { passesFilter, stateInputOf, streamInputOf } from './changes.ts';
import type { DurableTrigger, Feed } from './subscriptions.ts';

/** No retry can mend it. */
class InvalidMessageError extends Error {
  override name = 'InvalidMessageError';
}

function inputOf(trigger: DurableTrigger, { data }: Job): unknown {
  if (trigger.type === 'state') return stateInputOf(data as Change);
  if (trigger.type === 'stream') return streamInputOf(data as Change);
  return trigger.type === 'queue' ? data : undefined;
}

async function parseMessage(schema: Schema, data: unknown): Promise<unknown> {
  const validation = await validate(schema, data);
  if (validation.ok) return validation.value;
  const issues = describeIssues(validation.issues);
  throw new InvalidMessageError(
    `[triggery] The message does not match the input schema: ${issues}.`,
  );
}

function toJobResult(result: RunResult): JobResult {
  if (result.status === 'returned') return { status: 'done' };
  if (result.status === 'failed') {
    const { error, cutBy } = result;
    if (cutBy === 'shutdown') return { status: 'released' };
    return { status: error instanceof InvalidMessageError ? 'dead' : 'failed', error };
  }
  // A condition or a middleware has decided about this message. A disabled step has not: keep it.
  const { reason } = result;
  if (reason === 'condition' || reason.startsWith('middleware:')) return { status: 'done' };
  return { status: 'failed', error: new Error(`[triggery] The step did not run: ${reason}.`) };
}

/** Runs a step for one job of one of its queues. */
export async function workJob(runner: Runner, feed: Feed, job: Job): Promise<JobResult> {
  const { step, trigger, triggerIndex } = feed;
  if (trigger.type === 'state' && !passesFilter(trigger, job.data as Change))
    return { status: 'done' };

  const input = inputOf(trigger, job);
  const schema =
    trigger.type === 'queue' && trigger.input && schemaForSize(trigger.input, job.size);
  const result = await runner.run({
    step,
    triggerIndex,
    input,
    weight: job.weight,
    job,
    origin: job.origin,
    async around(_ctx, proceed) {
      // A run that starts again after a conflict must not see what it did to its input.
      const fresh = step.config.atomic ? structuredClone(input) : input;
      return proceed(schema ? await parseMessage(schema, fresh) : fresh);
    },
  });
  return toJobResult(result);
}
