import { useMemo } from 'react';
import { Connection, type Result } from './api';
import { log } from './log';

interface Router {
  push(path: string): void;
}

const router: Router = { push: (path) => log('push', path) };

export function useSession(): { router: Router } {
  return { router };
}

export function useConnection(room: string) {
  return useMemo(() => new Connection(room), [room]);
}

export function useResult(id: string): Result {
  return useMemo(() => ({ ok: true, user: { id, name: id } }), [id]);
}

export function useEvent(name: string): string {
  return `event ${name}`;
}

type Query<Data> = { isSuccess: true; data: Data } | { isSuccess: false; data: undefined };

export function useQuery(id: string): Query<{ name: string }> {
  return id === 'b'
    ? { isSuccess: false, data: undefined }
    : { isSuccess: true, data: { name: id } };
}
