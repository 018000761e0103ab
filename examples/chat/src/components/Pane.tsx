import { useCondition, useEvent } from '@triggery/react';
import type { ReactNode } from 'react';
import type { ChatState, PaneLayout } from '../chat-state.ts';
import type { Channel } from '../model.ts';
import { clearChannel } from '../triggers/clear-channel.trigger.ts';
import { shareRunbook } from '../triggers/share-runbook.trigger.ts';
import { Composer } from './Composer.tsx';
import { Icon } from './Icon.tsx';
import { MessageList } from './MessageList.tsx';
import { RunbookSearch } from './RunbookSearch.tsx';

interface PaneProps {
  layout: PaneLayout;
  chat: ChatState;
  onOpen(channel: Channel): void;
}

export function Pane({ layout, chat, onOpen }: PaneProps): ReactNode {
  const channel = chat.open[layout.id];
  const requestClear = useEvent(clearChannel, 'clear-requested');

  useCondition(shareRunbook, 'channel', () => channel);

  return (
    <section className="card pane" aria-label={`${layout.title} pane`}>
      <header className="card-header">
        <h2>{layout.title}</h2>
        <nav className="channels" aria-label={`${layout.title} channels`}>
          {layout.channels.map((name) => (
            <button key={name} aria-current={name === channel} onClick={() => onOpen(name)}>
              #{name}
              <UnreadBadge count={chat.unread[name]} />
            </button>
          ))}
        </nav>
        <button
          className="icon-button"
          title={`Clear #${channel}`}
          aria-label={`Clear #${channel}`}
          onClick={() => requestClear(channel)}
        >
          <Icon name="trash" />
        </button>
      </header>
      <RunbookSearch />
      <MessageList
        key={channel}
        channel={channel}
        messages={chat.messages.filter((message) => message.channel === channel)}
      />
      <Composer channel={channel} channels={layout.channels} />
    </section>
  );
}

function UnreadBadge({ count }: { count: number | undefined }): ReactNode {
  if (!count) return null;
  return (
    <span className="badge">
      {count}
      <span className="visually-hidden"> unread</span>
    </span>
  );
}
