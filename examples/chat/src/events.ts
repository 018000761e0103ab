import type { Channel, Draft, Message, Runbook } from './model.ts';

/** Everything that can happen in the chat. Each trigger lists the names it reacts to. */
export interface ChatEvents {
  'draft-edited': Draft;
  'draft-submitted': Draft;
  'message-sent': Message;
  'message-received': Message;
  'query-changed': string;
  'search-closed': void;
  'runbook-picked': Runbook;
  'clear-requested': Channel;
  'drill-requested': void;
}

// Makes a misspelt name or a wrong payload in any `fire` a compile error.
declare module '@triggery/core' {
  interface Register {
    events: ChatEvents;
  }
}
