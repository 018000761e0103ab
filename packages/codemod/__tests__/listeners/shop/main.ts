import { addFlowListeners } from './flows.ts';
import './listeners.ts';
import { startAppListening } from './store.ts';

addFlowListeners(startAppListening);

// The actions that the app's components dispatch.
export const buttons = [
  { type: 'checkout' },
  { type: 'poll' },
  { type: 'stamp' },
  { type: 'app/reset' },
  { type: "it's */ `odd` $& \n" },
];
