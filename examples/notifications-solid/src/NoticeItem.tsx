import type { Notice } from 'example-notifications/model.ts';
import type { JSX } from 'solid-js';

export function NoticeItem(props: { notice: Notice; unread?: boolean }): JSX.Element {
  return (
    <li class="notice" classList={{ unread: props.unread }} data-kind={props.notice.kind}>
      <strong>{props.notice.title}</strong>
      <p>{props.notice.detail}</p>
    </li>
  );
}
