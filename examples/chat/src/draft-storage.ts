import type { Channel, Draft } from './model.ts';

export type Drafts = Partial<Record<Channel, string>>;

const storageKey = (channel: Channel): string => `chat-draft:${channel}`;

export function loadDrafts(channels: readonly Channel[]): Drafts {
  try {
    return Object.fromEntries(
      channels.map((channel) => [channel, localStorage.getItem(storageKey(channel)) ?? '']),
    );
  } catch {
    // With storage blocked the chat still opens; each failed save is reported as a run's error.
    return {};
  }
}

export function storeDraft({ channel, text }: Draft): void {
  if (text) localStorage.setItem(storageKey(channel), text);
  else localStorage.removeItem(storageKey(channel));
}
