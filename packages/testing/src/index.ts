export { explore } from './explore/explore.ts';
export type {
  ExploreOptions,
  ExploreResult,
  RemoteOptions,
  Scenario,
  World,
} from './explore/types.ts';
export { fakeScheduler, type VirtualRuntime } from './fake-scheduler.ts';
export { createFakeScheduler, type FakeScheduler } from './global-timers.ts';
export { mockAction, mockCondition } from './mocks.ts';
export { createTestContext, type TestContext, type TestContextOptions } from './test-context.ts';
export { createTestRuntime, type TestRuntime, type TestRuntimeOptions } from './test-runtime.ts';
