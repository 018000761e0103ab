import { useAction } from '@triggery/react';
import type { Notice } from 'example-notifications/model.ts';
import { announce } from 'example-notifications/triggers/announce.trigger.ts';
import { useState, type ReactElement } from 'react';
import { NoticeItem } from './NoticeItem.tsx';

export function Toasts(): ReactElement {
  const [toasts, setToasts] = useState<Notice[]>([]);
  useAction(announce, 'showToast', (toast) => setToasts((shown) => [...shown, toast]));
  useAction(announce, 'hideToast', (id) =>
    setToasts((shown) => shown.filter((toast) => toast.id !== id)),
  );

  return (
    <ul className="toasts" aria-live="polite">
      {toasts.map((toast) => (
        <NoticeItem key={toast.id} notice={toast} />
      ))}
    </ul>
  );
}
