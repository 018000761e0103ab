// DeleteDialog.tsx
import { useAction, useEvent } from '@triggery/react';
import { useState, type ReactNode } from 'react';
import { confirmDelete, type Question } from './confirm-delete.trigger';

export function DeleteDialog(): ReactNode {
  const [question, setQuestion] = useState<Question | null>(null);
  useAction(confirmDelete, 'showQuestion', setQuestion);
  const answer = useEvent(confirmDelete, 'delete-answered');

  if (!question) return null;
  const { id, file } = question;
  return (
    <dialog open aria-label="Delete file">
      <p>Delete {file}?</p>
      <button onClick={() => answer({ id, agreed: true })}>Delete</button>
      <button onClick={() => answer({ id, agreed: false })}>Keep</button>
    </dialog>
  );
}
