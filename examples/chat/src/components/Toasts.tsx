import { useAction } from '@triggery/react';
import { type ReactNode, useState } from 'react';
import { asShown, type Channel } from '../model.ts';
import { notify, type Toast } from '../triggers/notify.trigger.ts';
import { Avatar } from './Avatar.tsx';
import { Icon } from './Icon.tsx';

const MAX_TOASTS = 3;

export function Toasts({ onOpen }: { onOpen(channel: Channel): void }): ReactNode {
  const [toasts, setToasts] = useState<Toast[]>([]);
  const hide = (id: string): void => setToasts((all) => all.filter((toast) => toast.id !== id));

  useAction(notify, 'showToast', (toast) =>
    setToasts((all) => [...all, asShown(toast)].slice(-MAX_TOASTS)),
  );
  useAction(notify, 'hideToast', hide);

  return (
    <ol className="toasts" aria-label="Notifications" aria-live="polite">
      {toasts.map(({ id, author, channel, text }) => (
        <li key={id} className="toast">
          <button
            className="toast-body"
            onClick={() => {
              onOpen(channel);
              hide(id);
            }}
          >
            <Avatar author={author} />
            <span>
              <span className="byline">
                <b>{author}</b> in #{channel}
              </span>
              <span className="toast-text">{text}</span>
            </span>
          </button>
          <button className="icon-button" aria-label="Dismiss" onClick={() => hide(id)}>
            <Icon name="close" />
          </button>
        </li>
      ))}
    </ol>
  );
}
