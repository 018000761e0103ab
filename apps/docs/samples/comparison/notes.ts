// notes.ts
import { createAction } from '@reduxjs/toolkit';

export type Note = { id: string; text: string };

export const typed = createAction<string>('typed');
export const found = createAction<string[]>('found');
export const edited = createAction<Note>('edited');
export const saved = createAction<Note>('saved');
export const trashed = createAction<string>('trashed');
export const restored = createAction<string>('restored');
export const purged = createAction<string>('purged');
export const failed = createAction('failed');

export const api = {
  async search(query: string, signal: AbortSignal): Promise<string[]> {
    const url = `/notes?q=${encodeURIComponent(query)}`;
    return (await fetch(url, { signal })).json();
  },
  async save(note: Note): Promise<void> {
    await fetch('/notes', { method: 'PUT', body: JSON.stringify(note) });
  },
};
