// The actions that the app's components dispatch.
export const buttons = [
  { type: 'search/typed' },
  { type: 'search/cleared' },
  { type: 'suggest' },
  { type: 'save' },
  { type: 'reset' },
  { type: 'hint' },
  { type: 'scroll' },
  { type: 'log-in' },
  { type: 'log-out' },
  { type: 'send' },
  { type: 'draft' },
  { type: 'ping' },
  { type: 'lap' },
  { type: 'connect' },
  { type: 'echo' },
];
