import { useAction } from '@triggery/react';
import { type ReactNode, useId, useState } from 'react';
import { clearChannel, type Question } from '../triggers/clear-channel.trigger.ts';

interface OpenQuestion extends Question {
  answer(confirmed: boolean): void;
}

const showOnMount = (dialog: HTMLDialogElement | null): void => dialog?.showModal();

export function ConfirmDialog(): ReactNode {
  const [question, setQuestion] = useState<OpenQuestion>();
  const titleId = useId();

  // What this promise resolves with is what the trigger's `call('confirm')` gets.
  useAction(
    clearChannel,
    'confirm',
    (asked) => new Promise<boolean>((answer) => setQuestion({ ...asked, answer })),
  );

  if (!question) return null;
  return (
    <dialog
      ref={showOnMount}
      className="confirm"
      aria-labelledby={titleId}
      onClose={({ currentTarget }) => {
        question.answer(currentTarget.returnValue === 'confirm');
        setQuestion(undefined);
      }}
    >
      <h2 id={titleId}>{question.title}</h2>
      <p>{question.detail}</p>
      <form method="dialog">
        <button className="button">Cancel</button>
        <button className="button danger" value="confirm">
          {question.confirmLabel}
        </button>
      </form>
    </dialog>
  );
}
