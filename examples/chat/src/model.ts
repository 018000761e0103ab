export type Channel = 'general' | 'deploys' | 'builds' | 'alerts';

export type Author =
  'You' | 'Echo Bot' | 'Docs Bot' | 'Deploy Bot' | 'CI Runner' | 'Uptime Monitor';

export interface Message {
  channel: Channel;
  author: Author;
  text: string;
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
