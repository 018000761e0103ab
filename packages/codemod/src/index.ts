export {
  extractTrigger,
  type ExtractTriggerOptions,
  type ExtractTriggerResult,
} from './extract/index.ts';
export { CodemodError } from './files/refusal.ts';
export {
  migrateFromListenerMiddleware,
  type MigratedListener,
  type MigrateFromListenerMiddlewareOptions,
  type MigrateFromListenerMiddlewareResult,
} from './listeners/index.ts';
