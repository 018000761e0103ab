import {
  context,
  SpanKind,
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
import type { QueueMetrics } from './queue-metrics.ts';
import { placeOfStep, reportSpan, stepEventOf, type StepEvent } from './step-events.ts';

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

/** As for any HTTP server, a 4xx is the caller's fault and a 5xx is ours. */
function noteResponse(span: Span, { responseStatus }: StepEvent): void {
  if (responseStatus === undefined) return;
  span.setAttribute('http.response.status_code', responseStatus);
  if (responseStatus >= 500) span.setStatus({ code: SpanStatusCode.ERROR });
}

export function startRunSpan(
  tracer: Tracer,
  metrics: QueueMetrics,
  run: RunStart,
  cause: Context,
): RunTrace<Context> {
  const step = stepEventOf(run);
  const { parent, kind } = step
    ? placeOfStep(step, cause)
    : { parent: cause, kind: SpanKind.INTERNAL };
  const attributes = {
    'triggery.trigger': run.triggerId,
    'triggery.event': run.eventName,
    'triggery.run_id': run.runId,
    'triggery.key': run.key,
    'triggery.instance': run.instance,
  };
  const span = tracer.startSpan(`run ${run.triggerId}`, { kind, attributes }, parent);
  if (step) reportSpan(step, span);
  const inside = trace.setSpan(parent, span);
  return {
    ...actionSpans(tracer, inside),
    cause: inside,
    surround: (start) => context.with(inside, start),
    end(outcome) {
      if (step) noteResponse(span, step);
      const hasFailed = outcome.status === 'errored' || outcome.reason === 'timeout';
      if (kind === SpanKind.CONSUMER && hasFailed) metrics.countFailure(run.triggerId);
      endSpan(span, outcome);
    },
  };
}
