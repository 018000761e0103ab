export { reduxDevtoolsMiddleware } from './middleware.ts';
export type { DevtoolsHistoryEntry, DevtoolsReduxOptions, DevtoolsState } from './middleware.ts';
