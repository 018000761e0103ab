export { otelMiddleware, type OtelOptions } from './middleware.ts';
