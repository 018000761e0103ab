import type { Channel, Draft } from './model.ts';

export type Drafts = Partial<Record<Channel, string>>;

const storageKey = (channel: Channel): string => `chat-draft:${channel}`;

/** A tab has drafts of its own. One that has none yet starts from the latest of any tab. */
function readDraft(channel: Channel): string {
  const key = storageKey(channel);
  return sessionStorage.getItem(key) ?? localStorage.getItem(key) ?? '';
}

export function loadDrafts(channels: readonly Channel[]): Drafts {
  try {
    const drafts = channels.map((channel) => [channel, readDraft(channel)] as const);
    for (const [channel, text] of drafts) sessionStorage.setItem(storageKey(channel), text);
    return Object.fromEntries(drafts);
  } catch {
    // With storage blocked the chat still opens; each failed save is reported as a run's error.
    return {};
  }
}

export function storeDraft({ channel, text }: Draft): void {
  const key = storageKey(channel);
  if (text) localStorage.setItem(key, text);
  else if (localStorage.getItem(key) === readDraft(channel)) localStorage.removeItem(key);
  sessionStorage.setItem(key, text);
}
