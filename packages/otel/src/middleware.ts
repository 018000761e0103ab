import { context, trace, type Context, type Meter, type Tracer } from '@opentelemetry/api';
import type { Middleware } from '@triggery/core';
import { tracingMiddleware } from '@triggery/core/internal';
import { OBSERVE_QUEUES, queueMetrics } from './queue-metrics.ts';
import { startRunSpan } from './run-span.ts';

export interface OtelOptions {
  /** Default: the global provider's tracer named `@triggery/otel`. */
  readonly tracer?: Tracer;
  /** For a server's queues. Default: the global provider's meter named `@triggery/otel`. */
  readonly meter?: Meter;
}

/** Makes a span per run and per action, parented by cause. Runtimes may share one. */
export function otelMiddleware({
  tracer = trace.getTracer('@triggery/otel'),
  meter,
}: OtelOptions = {}): Middleware {
  if (typeof tracer?.startSpan !== 'function') {
    throw new Error(
      '[triggery] "tracer" must be an OpenTelemetry tracer, such as provider.getTracer("app").',
    );
  }
  if (meter !== undefined && typeof meter?.createCounter !== 'function') {
    throw new Error(
      '[triggery] "meter" must be an OpenTelemetry meter, such as provider.getMeter("app").',
    );
  }
  const metrics = queueMetrics(meter);
  const middleware = tracingMiddleware<Context>('otel', {
    outsideCause: () => context.active(),
    startRun: (run, cause) => startRunSpan(tracer, metrics, run, cause),
  });
  return Object.assign(middleware, { [OBSERVE_QUEUES]: metrics.observe });
}
