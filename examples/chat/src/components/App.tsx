import { TriggerScope, useAction, useCondition } from '@triggery/react';
import { type ReactNode, useReducer } from 'react';
import { applyChange, panes } from '../chat-state.ts';
import { initialState } from '../initial-state.ts';
import { asShown, type Channel } from '../model.ts';
import { clearChannel } from '../triggers/clear-channel.trigger.ts';
import { fileMessage } from '../triggers/file-message.trigger.ts';
import { notify } from '../triggers/notify.trigger.ts';
import { ConfirmDialog } from './ConfirmDialog.tsx';
import { Pane } from './Pane.tsx';
import { Toasts } from './Toasts.tsx';
import { TopBar } from './TopBar.tsx';

export function App(): ReactNode {
  const [chat, change] = useReducer(applyChange, undefined, initialState);
  const openChannels = (): Channel[] => Object.values(chat.open);
  const open = (channel: Channel): void => change({ type: 'open', channel });

  useCondition(notify, 'openChannels', openChannels);
  useCondition(fileMessage, 'openChannels', openChannels);
  useAction(fileMessage, 'appendMessage', (message) =>
    change({ type: 'append', message: { ...asShown(message), postedAt: Date.now() } }),
  );
  useAction(fileMessage, 'markUnread', (channel) => change({ type: 'mark-unread', channel }));
  useAction(clearChannel, 'removeMessages', (channel) => change({ type: 'clear', channel }));

  return (
    <div className="app">
      <TopBar />
      <main className="panes">
        {panes.map((pane) => (
          <TriggerScope key={pane.id} id="pane" instance={pane.id}>
            <Pane layout={pane} chat={chat} onOpen={open} />
          </TriggerScope>
        ))}
      </main>
      <Toasts onOpen={open} />
      <ConfirmDialog />
    </div>
  );
}
