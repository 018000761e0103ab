import { useCondition, useEvent, useSourceEvent } from '@triggery/solid';
import { samples } from 'example-notifications/model.ts';
import { announce } from 'example-notifications/triggers/announce.trigger.ts';
import { For, type JSX } from 'solid-js';
import { Inbox } from './Inbox.tsx';
import { quietAtom, quietSource, store, useAtomValue } from './store.ts';
import { Toasts } from './Toasts.tsx';

export function App(): JSX.Element {
  const quiet = useAtomValue(quietAtom);
  const receive = useEvent(announce, 'received');
  useCondition(announce, 'quiet', quietSource.get);
  useSourceEvent(announce, 'quiet-changed', quietSource);

  return (
    <main>
      <header>
        <h1>Notifications</h1>
        <p>Shared triggers, with Solid and Jotai</p>
      </header>
      <section class="card">
        <div class="row">
          <h2>Send yourself one</h2>
          <label class="row">
            <input
              type="checkbox"
              checked={quiet()}
              onChange={(event) => store.set(quietAtom, event.target.checked)}
            />
            Do not disturb
          </label>
        </div>
        <div class="row">
          <For each={samples}>
            {({ label, message }) => <button onClick={() => receive(message)}>{label}</button>}
          </For>
        </div>
      </section>
      <Inbox />
      <Toasts />
    </main>
  );
}
