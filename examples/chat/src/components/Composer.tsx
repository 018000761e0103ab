import { useAction, useEvent } from '@triggery/react';
import { type ReactNode, useState } from 'react';
import { loadDrafts, storeDraft } from '../draft-storage.ts';
import type { Channel } from '../model.ts';
import { autosaveDraft } from '../triggers/autosave-draft.trigger.ts';
import { sendMessage } from '../triggers/send-message.trigger.ts';
import { Icon } from './Icon.tsx';

interface ComposerProps {
  channel: Channel;
  channels: Channel[];
}

export function Composer({ channel, channels }: ComposerProps): ReactNode {
  const [saved, setSaved] = useState(() => loadDrafts(channels));
  const [drafts, setDrafts] = useState(saved);
  const edited = useEvent(autosaveDraft, 'draft-edited');
  const submitted = useEvent(sendMessage, 'draft-submitted');
  const text = drafts[channel] ?? '';

  useAction(sendMessage, 'clearDraft', (sent) => setDrafts((all) => ({ ...all, [sent]: '' })));
  useAction(autosaveDraft, 'saveDraft', (draft) => {
    storeDraft(draft);
    setSaved((all) => ({ ...all, [draft.channel]: draft.text }));
  });

  return (
    <form
      className="composer"
      onSubmit={(event) => {
        event.preventDefault();
        submitted({ channel, text });
      }}
    >
      <div className="field">
        <input
          aria-label={`Message #${channel}`}
          placeholder={`Message #${channel}`}
          autoComplete="off"
          value={text}
          onChange={({ target }) => {
            setDrafts({ ...drafts, [channel]: target.value });
            edited({ channel, text: target.value });
          }}
        />
        {text && <small>{saved[channel] === text ? 'Draft saved' : 'Unsaved'}</small>}
        <button className="icon-button primary" aria-label="Send">
          <Icon name="send" />
        </button>
      </div>
    </form>
  );
}
