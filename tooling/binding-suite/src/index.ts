export { describeBinding } from './suite.ts';
export { describeServerRendering } from './behaviours/server-rendering.ts';
export { sharedExports, type Binding, type Reactive } from './binding.ts';
export type { Driver, Mounted, ServerDriver } from './driver.ts';
export { valueOf, type Setup, type State, type View } from './views.ts';

// For the tests that only one framework needs.
export { chatTrigger, outcomes, slowChatTrigger, type Chat } from './chat.ts';
export { createStage } from './stage.ts';
export { component, mountedWhile, provider, scope, visibleWhile } from './views.ts';
export { disposeAfterTest, isolateTests, takeLogged } from './isolation.ts';
