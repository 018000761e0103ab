import { useAction } from '@triggery/solid';
import type { Notice } from 'example-notifications/model.ts';
import { announce } from 'example-notifications/triggers/announce.trigger.ts';
import { createSignal, For, type JSX } from 'solid-js';
import { NoticeItem } from './NoticeItem.tsx';

export function Toasts(): JSX.Element {
  const [toasts, setToasts] = createSignal<Notice[]>([]);
  useAction(announce, 'showToast', (toast) => setToasts([...toasts(), toast]));
  useAction(announce, 'hideToast', (id) => setToasts(toasts().filter((toast) => toast.id !== id)));

  return (
    <ul class="toasts" aria-live="polite">
      <For each={toasts()}>{(toast) => <NoticeItem notice={toast} />}</For>
    </ul>
  );
}
