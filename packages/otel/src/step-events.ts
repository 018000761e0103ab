// The event by which `@triggery/server` runs a step carries its trace from process to process.
import {
  createTraceState,
  isSpanContextValid,
  ROOT_CONTEXT,
  SpanKind,
  trace,
  TraceFlags,
  type Context,
  type Span,
} from '@opentelemetry/api';

export interface StepEvent {
  readonly trigger?: { readonly type: string };
  readonly tracestate?: string;
  readonly responseStatus?: number;
  readonly traceparent?: string;
  span?: {
    readonly traceId: string;
    readonly spanId: string;
    readonly traceFlags: number;
    readonly traceState: string | undefined;
  };
}

const TRACEPARENT = /^00-([\da-f]{32})-([\da-f]{16})-([\da-f]{2})$/;

export function stepEventOf(run: {
  triggerId: string;
  eventName: string;
  payload: unknown;
}): StepEvent | undefined {
  const { triggerId, eventName, payload } = run;
  const isStep = eventName === `step:${triggerId}` && typeof payload === 'object' && payload;
  return isStep && 'traceparent' in payload ? (payload as StepEvent) : undefined;
}

/** Where a step's span stands in its trace. */
export function placeOfStep(step: StepEvent, cause: Context): { parent: Context; kind: SpanKind } {
  const [, traceId, spanId, flags] = TRACEPARENT.exec(step.traceparent ?? '') ?? [];
  const isRequest = step.trigger?.type === 'http';
  // Around a request, the active span is that of HTTP instrumentation, and the nearer parent.
  const active = isRequest ? trace.getSpanContext(cause) : undefined;
  if (active && (!traceId || traceId === active.traceId)) {
    return { parent: cause, kind: active.isRemote ? SpanKind.SERVER : SpanKind.INTERNAL };
  }
  // Around a job, the context and its baggage are those of whatever happened to wake the worker.
  const base = isRequest ? trace.deleteSpan(cause) : ROOT_CONTEXT;
  const kind = isRequest ? SpanKind.SERVER : SpanKind.CONSUMER;
  if (!traceId || !spanId || !flags) return { parent: base, kind };
  const traceFlags = Number.parseInt(flags, 16) & TraceFlags.SAMPLED;
  const traceState = step.tracestate ? createTraceState(step.tracestate) : undefined;
  const remote = { traceId, spanId, traceFlags, traceState, isRemote: true };
  return { parent: trace.setSpanContext(base, remote), kind };
}

/** Tells the server which span the step's jobs and changes descend from. */
export function reportSpan(event: StepEvent, span: Span): void {
  const ids = span.spanContext();
  // With no SDK they may be zeros. The server's own ids stay then.
  if (isSpanContextValid(ids)) {
    const { traceId, spanId, traceFlags, traceState } = ids;
    event.span = { traceId, spanId, traceFlags, traceState: traceState?.serialize() || undefined };
  }
}
