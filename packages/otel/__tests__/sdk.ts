import { context } from '@opentelemetry/api';
import { AsyncLocalStorageContextManager } from '@opentelemetry/context-async-hooks';
import {
  BasicTracerProvider,
  InMemorySpanExporter,
  SimpleSpanProcessor,
  type Sampler,
} from '@opentelemetry/sdk-trace-base';

context.setGlobalContextManager(new AsyncLocalStorageContextManager().enable());

export function createSdk(sampler?: Sampler) {
  const exporter = new InMemorySpanExporter();
  const provider = new BasicTracerProvider({
    spanProcessors: [new SimpleSpanProcessor(exporter)],
    ...(sampler && { sampler }),
  });
  const spans = () => exporter.getFinishedSpans();
  const nameOf = (id?: string) => spans().find((span) => span.spanContext().spanId === id)?.name;
  return {
    provider,
    tracer: provider.getTracer('test'),
    spans,
    span: (name: string) => spans().find((span) => span.name === name)!,
    /** Each finished span as `parent > child`, in the order they ended. */
    edges: () => spans().map((span) => `${nameOf(span.parentSpanContext?.spanId)} > ${span.name}`),
  };
}
