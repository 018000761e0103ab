import { SpanStatusCode, type Span } from '@opentelemetry/api';

function describe(error: unknown): string {
  try {
    return String(error);
  } catch {
    // Anything can be thrown, also an object that has no `toString`.
    return typeof error;
  }
}

export function markFailed(span: Span, error: unknown): void {
  const message = describe(error);
  span.recordException(error instanceof Error ? error : message);
  span.setStatus({ code: SpanStatusCode.ERROR, message });
}
