import type { ChatState } from './chat-state.ts';
import type { Author, Channel } from './model.ts';

const history: [Channel, Author, string][] = [
  [
    'general',
    'Docs Bot',
    'Welcome! Every side effect on this page is a trigger. The panel below shows what each one did, or why it did nothing.',
  ],
  [
    'general',
    'Docs Bot',
    'Search the runbooks for “ro”, then keep typing. The server is slow and uneven, yet an old answer never replaces a newer one.',
  ],
  [
    'general',
    'Echo Bot',
    'Write something and I will repeat it. Or leave it unsent and reload: each channel keeps its own draft.',
  ],
  ['deploys', 'Deploy Bot', 'web 2.14.0 is live on staging.'],
  ['deploys', 'Deploy Bot', 'web 2.14.0 is live in production.'],
  ['builds', 'CI Runner', 'Build 481 passed on main.'],
  ['builds', 'CI Runner', 'Build 482 failed on retry-uploads: one test timed out.'],
  ['builds', 'CI Runner', 'Build 483 passed on retry-uploads.'],
  [
    'builds',
    'Docs Bot',
    'Press “Simulate incident” for a burst of messages. Channels out of sight get toasts, and the whole burst gets one chime.',
  ],
  ['alerts', 'Uptime Monitor', 'All checks are passing.'],
];

const HISTORY_GAP_MS = 3 * 60_000;

export function initialState(): ChatState {
  const start = Date.now() - history.length * HISTORY_GAP_MS;
  return {
    messages: history.map(([channel, author, text], index) => ({
      channel,
      author,
      text,
      postedAt: start + index * HISTORY_GAP_MS,
    })),
    open: { team: 'general', ops: 'builds' },
    unread: {},
  };
}
