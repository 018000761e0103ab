// The seam for Triggery's own packages. It is not for users: it may change in any release.
// It hands out no engine object, because the build shortens those objects' property names.

// For every package's declarations.
export type { Uninferred } from './types/uninferred.ts';

// For the bindings.
export { adoptForHook, adoptForProvider, type NamedTrigger } from './binding/adoption.ts';
export { createHookEmitter } from './binding/component-fires.ts';
export { setInlineCondition } from './binding/inline-condition.ts';
export { createInlineTrigger, type UseInlineTriggerConfig } from './binding/inline-trigger.ts';
export { buildNamedHooks, type CreateEmitter } from './binding/named-hooks.ts';
export { createHookPort, type HookPort, type PortAddress } from './binding/ports.ts';
export { createScopeHandle, followRuntime, type ScopeHandle } from './binding/scope-handle.ts';
export { untrackRuns } from './binding/untrack.ts';
export { watchHistory, watchLatestRecord, watchRunning, type Watch } from './binding/watch.ts';
export type { SourceOf } from './types/source.ts';

// For features, the server and the testing kit.
export { startTimer } from './engine/clock.ts';
export { describeError } from './engine/errors.ts';
export { abortWith, createController, reasonOf } from './engine/signal.ts';
export { claimTrigger, holdTrigger } from './hosting/claims.ts';
export { clockOf, controlRun, runOutside, type RunControl } from './hosting/control.ts';
export { lendContext } from './hosting/lent-context.ts';
export { addAwaitedListener } from './hosting/listeners.ts';
export { connectPort } from './hosting/ports.ts';
export { tapEvent, type TappedEvent } from './hosting/taps.ts';
export { editDistance, nearestName } from './registry/nearest-name.ts';
export { createWarningSharer, describeWaits, runIdBehind } from './tools/explore.ts';

// For the Redux bridge.
export { createBridge, type Bridge, type Patterns } from './hosting/bridge.ts';
export type { Hears, Key, NotAPromise, WaitForOptions } from './types/context.ts';
export type {
  ActionEvent,
  ItemOf,
  Matched,
  OneOrList,
  Pattern,
  StoreAction,
} from './types/patterns.ts';
export type { AgreesWithRegister, KnownEvents } from './types/schema.ts';

// For the devtools and tracing.
export { findingsFor, type Finding } from './inspection/explain.ts';
export {
  describeCopies,
  describeOpenRuns,
  findBusierRuntime,
  isHeard,
  listGatekeepers,
  listInstances,
  switchCopies,
  type CopyDescription,
} from './tools/devtools.ts';
export type { TaskView } from './tools/tasks.ts';
export { tracingMiddleware, type RunTrace } from './tools/tracing.ts';
export type { FireView, RunView, ScopePath } from './tools/views.ts';
export { withWitness } from './tools/witness.ts';
