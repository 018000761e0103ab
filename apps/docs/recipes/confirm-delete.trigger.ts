// confirm-delete.trigger.ts
import { createTrigger } from '@triggery/core';

export interface Question {
  id: string;
  file: string;
}

export const confirmDelete = createTrigger<{
  events: {
    'delete-clicked': string;
    'delete-answered': { id: string; agreed: boolean };
    navigated: void;
  };
  conditions: { files: readonly string[] };
  actions: { showQuestion: Question | null; deleteFile: string };
}>()({
  id: 'confirm-delete',
  events: ['delete-clicked'],
  cancelOn: ['navigated'],
  required: ['files'],
  async handler({ event, meta, actions, waitFor, read, onAbort }) {
    const question = { id: meta.runId, file: event.payload };
    const close = (): void => actions.showQuestion?.(null);
    onAbort(close);
    actions.showQuestion?.(question);

    const { agreed } = await waitFor('delete-answered', {
      filter: ({ id }) => id === question.id,
    });
    close();

    // The file may have gone while the dialog was open.
    if (agreed && read('files')?.includes(question.file)) {
      actions.deleteFile?.(question.file);
    }
  },
});
