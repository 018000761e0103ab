import type { Notice } from 'example-notifications/model.ts';
import type { ReactElement } from 'react';

export function NoticeItem({ notice, unread }: { notice: Notice; unread?: boolean }): ReactElement {
  return (
    <li className={unread ? 'notice unread' : 'notice'} data-kind={notice.kind}>
      <strong>{notice.title}</strong>
      <p>{notice.detail}</p>
    </li>
  );
}
