// rename-note.trigger.ts
import { createTrigger, retry } from '@triggery/core';
import { race } from '@triggery/core/flow';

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
  async handler(ctx) {
    const { event, actions, read } = ctx;
    const { noteId, title, changeId } = event.payload;

    async function send(): Promise<Response> {
      const { value: response } = await race(ctx, {
        answered: ({ signal }) =>
          fetch(`/notes/${encodeURIComponent(noteId)}/title`, {
            method: 'PUT',
            headers: { 'idempotency-key': changeId },
            body: title,
            signal,
          }),
        late: ({ sleep }) => sleep(10_000),
      });
      if (!response || response.status >= 500) throw new Error('Unsure');
      return response;
    }

    // With no answer, the title may or may not be stored. So ask again.
    const { ok } = await retry(ctx, send, {
      times: Infinity,
      delay: (attempt) => Math.min(attempt * 1000, 30_000),
    });
    if (ok) actions.setSaved?.(event.payload);

    if (read('pending')?.get(noteId)?.changeId !== changeId) return;
    actions.clearPending?.(noteId);
    if (!ok) actions.showFailure?.(event.payload);
  },
});
