// The seam for Triggery's own packages. It is not for users: it may change in any release.
export { adoptForHook, adoptForProvider, type NamedTrigger } from './binding/adoption.ts';
export { claimTrigger, connectPort, holdTrigger } from './binding/claims.ts';
export { setInlineCondition } from './binding/inline-condition.ts';
export { createInlineTrigger, type UseInlineTriggerConfig } from './binding/inline-trigger.ts';
export { registerMock } from './binding/mocks.ts';
export { buildNamedHooks } from './binding/named-hooks.ts';
export { beginOutsideRun, clockOf } from './binding/outside-runs.ts';
export { createHookPort, type HookPort, type PortAddress } from './binding/ports.ts';
export { recordEvents, tapEvent, type Replay } from './binding/replay.ts';
export { createScopeHandle, type ScopeHandle } from './binding/scope-handle.ts';
export { tracingMiddleware, type RunTrace, type Tracer } from './binding/tracing.ts';
export { watchHistory, watchLatestRecord, watchRunning, type Watch } from './binding/watch.ts';
export { describe as describeError } from './engine/run.ts';
export { LONGEST_DELAY } from './engine/timers.ts';
export { nearestName } from './inspection/nearest-name.ts';
export { createStoreSource, fromStore, type StoreSourceOptions } from './sources/store-source.ts';
export type { SourceOf } from './types/source.ts';
export {
  eventHook,
  namedHooksFactory,
  portHook,
  type CreateNamedHooks,
  type UseAction,
  type UseCondition,
  type UseEvent,
} from './binding/setup/hooks.ts';
export { prepareRuntime, useRuntimeSite, useScopeSite } from './binding/setup/providers.ts';
export {
  bindHistory,
  bindInlineCondition,
  bindInlineTrigger,
  bindLatestRecord,
  bindRunning,
  bindSource,
  type Reactivity,
} from './binding/setup/reactive-hooks.ts';
export {
  createSite,
  requireRuntime,
  siteAmong,
  type Host,
  type Site,
} from './binding/setup/site.ts';
export {
  describeCopies,
  describeOpenRuns,
  isHeard,
  switchCopies,
  timeOf,
  type CopyDescription,
  type OpenRun,
} from './binding/describe.ts';
