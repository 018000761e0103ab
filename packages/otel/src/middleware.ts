import { context, trace, type Context, type Tracer } from '@opentelemetry/api';
import type { Middleware } from '@triggery/core';
import { tracingMiddleware } from '@triggery/core/internal';
import { startRunSpan } from './run-span.ts';

export interface OtelOptions {
  /** Default: the global provider's tracer named `@triggery/otel`. */
  readonly tracer?: Tracer;
}

/** Makes a span per run and per action, parented by cause. Runtimes may share one. */
export function otelMiddleware({
  tracer = trace.getTracer('@triggery/otel'),
}: OtelOptions = {}): Middleware {
  if (typeof tracer?.startSpan !== 'function') {
    throw new Error(
      '[triggery] "tracer" must be an OpenTelemetry tracer, such as provider.getTracer("app").',
    );
  }
  return tracingMiddleware<Context>('otel', {
    outsideCause: () => context.active(),
    startRun: (run, cause) => startRunSpan(tracer, run, cause),
  });
}
