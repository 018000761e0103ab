import type { Channel, Message } from './model.ts';

type PaneId = 'team' | 'ops';

export interface PaneLayout {
  id: PaneId;
  title: string;
  channels: Channel[];
}

export const panes: PaneLayout[] = [
  { id: 'team', title: 'Team', channels: ['general', 'deploys'] },
  { id: 'ops', title: 'Ops', channels: ['builds', 'alerts'] },
];

export interface PostedMessage extends Message {
  postedAt: number;
}

export interface ChatState {
  messages: PostedMessage[];
  open: Record<PaneId, Channel>;
  unread: Partial<Record<Channel, number>>;
}

export type Change =
  | { type: 'append'; message: PostedMessage }
  | { type: 'mark-unread' | 'open' | 'clear'; channel: Channel };

export function applyChange(state: ChatState, change: Change): ChatState {
  if (change.type === 'append') return { ...state, messages: [...state.messages, change.message] };

  const { channel } = change;
  switch (change.type) {
    case 'mark-unread':
      return { ...state, unread: { ...state.unread, [channel]: (state.unread[channel] ?? 0) + 1 } };
    case 'clear':
      return { ...state, messages: state.messages.filter((other) => other.channel !== channel) };
    case 'open': {
      const pane = panes.find(({ channels }) => channels.includes(channel));
      if (!pane) return state;
      const unread = { ...state.unread, [channel]: 0 };
      return { ...state, unread, open: { ...state.open, [pane.id]: channel } };
    }
  }
}
