export type Channel = 'general' | 'deploys' | 'builds' | 'alerts';

export type Author =
  'You' | 'Echo Bot' | 'Docs Bot' | 'Deploy Bot' | 'CI Runner' | 'Uptime Monitor';

export interface Message {
  channel: Channel;
  author: Author;
  text: string;
}

/** An event can be fired by hand with anything in it, and React throws on a child that is an object. */
export function asShown<Given extends Message>(message: Given): Given {
  const text = (value: unknown): string =>
    typeof value === 'string' ? value : (JSON.stringify(value) ?? '');
  const { channel, author } = message;
  return { ...message, channel: text(channel), author: text(author), text: text(message.text) };
}

export interface Draft {
  channel: Channel;
  text: string;
}

export interface Runbook {
  title: string;
  summary: string;
}

export interface Settings {
  sound: boolean;
  doNotDisturb: boolean;
}
