import { useAction, useCondition } from '@triggery/solid';
import { allRead, countUnread, withNotice } from 'example-notifications/model.ts';
import { announce } from 'example-notifications/triggers/announce.trigger.ts';
import { fileNotice } from 'example-notifications/triggers/file-notice.trigger.ts';
import { For, Show, type JSX } from 'solid-js';
import { NoticeItem } from './NoticeItem.tsx';
import { inboxAtom, store, unreadSource, useAtomValue } from './store.ts';

export function Inbox(): JSX.Element {
  const inbox = useAtomValue(inboxAtom);
  const unread = (): number => countUnread(inbox());
  useAction(fileNotice, 'addToInbox', (notice) =>
    store.set(inboxAtom, (items) => withNotice(items, notice)),
  );
  useCondition(announce, 'unread', unreadSource.get);

  return (
    <section class="card">
      <div class="row">
        <h2>Inbox</h2>
        <span class="count">{unread()} unread</span>
        <button disabled={!unread()} onClick={() => store.set(inboxAtom, allRead)}>
          Mark all read
        </button>
      </div>
      <Show when={inbox().length} fallback={<p class="empty">Nothing here yet.</p>}>
        <ul>
          <For each={inbox()}>{(item) => <NoticeItem notice={item} unread={item.unread} />}</For>
        </ul>
      </Show>
    </section>
  );
}
