// What the page and its sandbox say to each other.

/** Each loop of the reader's code calls this global. */
export const LOOP_GUARD = 'checkLoop__';

export type Job = 'play' | 'find-races';

export type Order =
  | { readonly type: Job; readonly script: string }
  | { readonly type: 'fire'; readonly eventName: string };

export type News =
  | { readonly type: 'ready' }
  | { readonly type: 'events'; readonly names: readonly string[] }
  | { readonly type: 'log' | 'error' | 'race' | 'no-race'; readonly text: string };
