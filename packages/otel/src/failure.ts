import { SpanStatusCode, type Span } from '@opentelemetry/api';
import { describeError } from '@triggery/core/internal';

export function markFailed(span: Span, error: unknown): void {
  const message = describeError(error);
  span.recordException(error instanceof Error ? error : message);
  span.setStatus({ code: SpanStatusCode.ERROR, message });
}
