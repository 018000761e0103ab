// The event by which `@triggery/server` runs a step carries its trace from process to process.
import { isSpanContextValid, trace, TraceFlags, type Context, type Span } from '@opentelemetry/api';

export interface StepEvent {
  readonly trigger?: { readonly type: string };
  readonly traceparent?: string;
  span?: { readonly traceId: string; readonly spanId: string };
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

export function parentOfStep({ trigger, traceparent = '' }: StepEvent, cause: Context): Context {
  const [, traceId, spanId, flags] = TRACEPARENT.exec(traceparent) ?? [];
  // Around a request, the active span is that of HTTP instrumentation, and the nearer parent.
  // Around a job, it is only whatever happened to wake the worker.
  const active = trigger?.type === 'http' ? trace.getSpanContext(cause) : undefined;
  if (active && (!traceId || traceId === active.traceId)) return cause;
  if (!traceId || !spanId || !flags) return trace.deleteSpan(cause);
  const traceFlags = Number.parseInt(flags, 16) & TraceFlags.SAMPLED;
  return trace.setSpanContext(cause, { traceId, spanId, traceFlags, isRemote: true });
}

/** Tells the server which span the step's jobs and changes descend from. */
export function reportSpan(event: StepEvent, span: Span): void {
  const ids = span.spanContext();
  // With no SDK they may be zeros. The server's own ids stay then.
  if (isSpanContextValid(ids)) {
    event.span = { traceId: ids.traceId, spanId: ids.spanId };
  }
}
