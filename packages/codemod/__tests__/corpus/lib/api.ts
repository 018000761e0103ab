import { log } from './log';

export interface User {
  id: string;
  name: string;
}

export type Result = { ok: true; user: User } | { ok: false; error: string };

export enum Level {
  Info,
  Alert,
}

export async function fetchUser(id: string, signal?: AbortSignal): Promise<User> {
  log('fetch', id);
  await new Promise((resolve) => setTimeout(resolve, 50));
  signal?.throwIfAborted();
  return { id, name: `User ${id}` };
}

export function subscribe(topic: string, listener: (message: string) => void): () => void {
  log('subscribe', topic);
  const timer = setInterval(() => listener(`news of ${topic}`), 40);
  return () => {
    log('unsubscribe', topic);
    clearInterval(timer);
  };
}

export class Connection {
  constructor(private readonly room: string) {}
  open(): void {
    log('open', this.room);
  }
  close(): void {
    log('close', this.room);
  }
}
