import { useRunning } from '@triggery/react';
import type { ReactNode } from 'react';
import type { PostedMessage } from '../chat-state.ts';
import type { Channel } from '../model.ts';
import { echoReply } from '../triggers/echo-reply.trigger.ts';
import { Avatar } from './Avatar.tsx';

const timeOfDay = new Intl.DateTimeFormat(undefined, { timeStyle: 'short' });

interface MessageListProps {
  channel: Channel;
  messages: PostedMessage[];
}

export function MessageList({ channel, messages }: MessageListProps): ReactNode {
  const botIsTyping = useRunning(echoReply, channel);

  return (
    <div className="messages" role="log" aria-label={`Messages in #${channel}`} tabIndex={0}>
      {botIsTyping && <p className="typing">Echo Bot is typing…</p>}
      {messages.length === 0 && <p className="empty">No messages in #{channel}.</p>}
      <ol>
        {messages.map(({ author, text, postedAt }, index) => (
          <li key={index} className={author === 'You' ? 'message own' : 'message'}>
            {author !== 'You' && <Avatar author={author} />}
            <div>
              <p className="byline">
                <b>{author}</b> <time>{timeOfDay.format(postedAt)}</time>
              </p>
              <p className="bubble">{text}</p>
            </div>
          </li>
        ))}
      </ol>
    </div>
  );
}
