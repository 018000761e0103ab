export { describeBinding } from './suite.ts';
export { describeServerRendering } from './behaviours/server-rendering.ts';
export type { Binding, Reactive } from './binding.ts';
export type { Driver, Mounted, ServerDriver } from './driver.ts';
export type { Setup, State, View } from './views.ts';

// For the tests that only one framework needs.
export { chatTrigger, outcomes, slowChatTrigger, type Chat } from './chat.ts';
export { disposeAfterTest, isolateTests, takeLogged } from './isolation.ts';
