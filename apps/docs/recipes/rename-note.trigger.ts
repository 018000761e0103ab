// rename-note.trigger.ts
import { createTrigger } from '@triggery/core';

export interface Rename {
  noteId: string;
  title: string;
  /** Unique to this rename, such as `crypto.randomUUID()`. */
  changeId: string;
}

export const previewRename = createTrigger<{
  events: { 'note-renamed': Rename };
  actions: { setPending: Rename };
}>()({
  id: 'preview-rename',
  events: ['note-renamed'],
  handler: ({ event, actions }) => actions.setPending?.(event.payload),
});

export const saveRename = createTrigger<{
  events: { 'note-renamed': Rename };
  conditions: { pending: ReadonlyMap<string, Rename> };
  actions: { setSaved: Rename; clearPending: string; showFailure: Rename };
}>()({
  id: 'save-rename',
  events: ['note-renamed'],
  required: ['pending'],
  key: (event) => event.payload.noteId,
  concurrency: 'queue-latest',
  timeout: 10_000,
  async handler({ event, actions, read, signal, onAbort }) {
    const { noteId, title, changeId } = event.payload;
    const isNewest = (): boolean =>
      read('pending')?.get(noteId)?.changeId === changeId;

    function rollBack(): void {
      if (!isNewest()) return;
      actions.clearPending?.(noteId);
      actions.showFailure?.(event.payload);
    }
    onAbort(rollBack);

    try {
      const url = `/notes/${encodeURIComponent(noteId)}/title`;
      const response = await fetch(url, {
        method: 'PUT',
        body: title,
        signal,
      });
      if (!response.ok) throw new Error(`HTTP ${response.status}`);
      actions.setSaved?.(event.payload);
      if (isNewest()) actions.clearPending?.(noteId);
    } catch (error) {
      if (signal.aborted) return;
      rollBack();
      throw error;
    }
  },
});
