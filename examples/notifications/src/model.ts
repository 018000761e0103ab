export interface Message {
  kind: 'mention' | 'failure' | 'success' | 'summary';
  title: string;
  detail: string;
}

export interface Notice extends Message {
  id: string;
}

export interface InboxItem extends Notice {
  unread: boolean;
}

export interface Events {
  received: Message;
  /** The store's do-not-disturb flag has a new value. */
  'quiet-changed': boolean;
}

export const samples: { label: string; message: Message }[] = [
  {
    label: 'Mention',
    message: { kind: 'mention', title: 'You were mentioned', detail: 'In the release checklist' },
  },
  {
    label: 'Failed build',
    message: { kind: 'failure', title: 'Build failed', detail: 'Two tests broke on main' },
  },
  {
    label: 'Deploy',
    message: { kind: 'success', title: 'Deploy finished', detail: 'The new version is live' },
  },
];

export function withNotice(inbox: InboxItem[], notice: Notice): InboxItem[] {
  return [{ ...notice, unread: true }, ...inbox];
}

export function allRead(inbox: InboxItem[]): InboxItem[] {
  return inbox.map((item) => ({ ...item, unread: false }));
}

export function countUnread(inbox: InboxItem[]): number {
  return inbox.filter(({ unread }) => unread).length;
}
