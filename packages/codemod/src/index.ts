export {
  extractTrigger,
  type ExtractTriggerOptions,
  type ExtractTriggerResult,
} from './extract/index.ts';
export { CodemodError } from './files/refusal.ts';
export {
  migrateFromListenerMiddleware,
  migrateListeners,
  type MigratedListener,
  type MigrateFromListenerMiddlewareOptions,
  type MigrateFromListenerMiddlewareResult,
  type MigrateListenersResult,
} from './listeners/index.ts';
export type { Deletion } from './redux/deletions.ts';
export type { MigrationOptions } from './redux/options.ts';
export { migrateFromSaga, type MigrateFromSagaResult } from './sagas/index.ts';
