import { useAction } from '@triggery/react';
import { useZustandCondition } from '@triggery/zustand';
import { countUnread } from 'example-notifications/model.ts';
import { announce } from 'example-notifications/triggers/announce.trigger.ts';
import { fileNotice } from 'example-notifications/triggers/file-notice.trigger.ts';
import type { ReactElement } from 'react';
import { NoticeItem } from './NoticeItem.tsx';
import { useStore } from './store.ts';

export function Inbox(): ReactElement {
  const { inbox, add, markAllRead } = useStore();
  const unread = countUnread(inbox);
  useAction(fileNotice, 'addToInbox', add);
  useZustandCondition(announce, 'unread', useStore, (state) => countUnread(state.inbox));

  return (
    <section className="card">
      <div className="row">
        <h2>Inbox</h2>
        <span className="count">{unread} unread</span>
        <button disabled={!unread} onClick={markAllRead}>
          Mark all read
        </button>
      </div>
      {inbox.length ? (
        <ul>
          {inbox.map((item) => (
            <NoticeItem key={item.id} notice={item} unread={item.unread} />
          ))}
        </ul>
      ) : (
        <p className="empty">Nothing here yet.</p>
      )}
    </section>
  );
}
