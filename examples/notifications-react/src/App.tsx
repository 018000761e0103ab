import { useEvent, useSourceEvent } from '@triggery/react';
import { useZustandCondition } from '@triggery/zustand';
import { samples } from 'example-notifications/model.ts';
import { announce } from 'example-notifications/triggers/announce.trigger.ts';
import type { ReactElement } from 'react';
import { Inbox } from './Inbox.tsx';
import { quietSource, useStore } from './store.ts';
import { Toasts } from './Toasts.tsx';

export function App(): ReactElement {
  const quiet = useStore((state) => state.quiet);
  const setQuiet = useStore((state) => state.setQuiet);
  const receive = useEvent(announce, 'received');
  useZustandCondition(announce, 'quiet', useStore, (state) => state.quiet);
  useSourceEvent(announce, 'quiet-changed', quietSource);

  return (
    <main>
      <header>
        <h1>Notifications</h1>
        <p>Shared triggers, with React and Zustand</p>
      </header>
      <section className="card">
        <div className="row">
          <h2>Send yourself one</h2>
          <label className="row">
            <input
              type="checkbox"
              checked={quiet}
              onChange={(event) => setQuiet(event.target.checked)}
            />
            Do not disturb
          </label>
        </div>
        <div className="row">
          {samples.map(({ label, message }) => (
            <button key={label} onClick={() => receive(message)}>
              {label}
            </button>
          ))}
        </div>
      </section>
      <Inbox />
      <Toasts />
    </main>
  );
}
