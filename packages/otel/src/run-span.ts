import {
  context,
  SpanStatusCode,
  trace,
  type Context,
  type Span,
  type Tracer,
} from '@opentelemetry/api';
import type { MetaCtx, RunOutcome } from '@triggery/core';
import type { RunTrace } from '@triggery/core/internal';
import { actionSpans } from './action-spans.ts';
import { markFailed } from './failure.ts';
import { parentOfStep, reportSpan, stepEventOf } from './step-events.ts';

type RunStart = MetaCtx & { readonly eventName: string; readonly payload: unknown };

function endSpan(span: Span, { status, reason, error }: RunOutcome): void {
  span.setAttribute('triggery.status', status);
  if (status === 'errored') markFailed(span, error);
  else if (reason) span.setAttribute('triggery.reason', reason);
  // Other aborts are what the app asked for.
  if (reason === 'timeout' && status === 'aborted') {
    span.setStatus({ code: SpanStatusCode.ERROR, message: reason });
  }
  span.end();
}

export function startRunSpan(tracer: Tracer, run: RunStart, cause: Context): RunTrace<Context> {
  const step = stepEventOf(run);
  const parent = step ? parentOfStep(step, cause) : cause;
  const attributes = {
    'triggery.trigger': run.triggerId,
    'triggery.event': run.eventName,
    'triggery.run_id': run.runId,
    'triggery.key': run.key,
    'triggery.instance': run.instance,
  };
  const span = tracer.startSpan(`run ${run.triggerId}`, { attributes }, parent);
  if (step) reportSpan(step, span);
  const inside = trace.setSpan(parent, span);
  return {
    ...actionSpans(tracer, inside),
    cause: inside,
    surround: (start) => context.with(inside, start),
    end: (outcome) => endSpan(span, outcome),
  };
}
