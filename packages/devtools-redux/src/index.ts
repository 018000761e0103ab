export type { DevtoolsHistoryEntry, DevtoolsState } from './history.ts';
export { reduxDevtoolsMiddleware, type DevtoolsReduxOptions } from './middleware.ts';
