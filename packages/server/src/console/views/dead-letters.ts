import { html } from 'hono/html';
import type { DeadLetter } from '../../types/store.ts';
import {
  clipped,
  countOf,
  empty,
  heading,
  json,
  linkTo,
  time,
  traceLink,
  type Markup,
  type View,
} from './parts.ts';

const LETTERS_SHOWN = 100;

const NOTICES = new Map([
  ['retried', 'The message is back in its queue.'],
  ['gone', 'That dead letter could not be retried: it is gone.'],
  ['kept', 'That dead letter was kept: its step no longer has that trigger. Put the trigger back.'],
]);

function letter({
  id,
  stepName,
  topic,
  data,
  error,
  attempts,
  traceId,
  failedAt,
}: DeadLetter): Markup {
  return html`<article class="card letter">
    <header>
      <div>
        <h2>${stepName}</h2>
        <p class="muted">
          <span class="code">${topic}</span> · ${countOf(attempts, 'attempt')} · ${time(failedAt)} ·
          trace ${traceLink(traceId)}
        </p>
      </div>
      <form method="post" action="${linkTo('/dead-letters/retry', { id })}">
        <button class="primary">Retry</button>
      </form>
    </header>
    <pre class="error">${clipped(error)}</pre>
    ${json(data)}
  </article>`;
}

export const deadLettersView: View = {
  path: '/dead-letters',
  title: 'Dead letters',
  async render({ store }, { outcome }) {
    const letters = await store.listDeadLetters(LETTERS_SHOWN + 1);
    const isCut = letters.length > LETTERS_SHOWN;
    const count = isCut ? `${LETTERS_SHOWN} of the messages` : countOf(letters.length, 'message');
    const notice = outcome && NOTICES.get(outcome);
    return html`${heading('Dead letters', `${count} that ran out of retries or failed a schema.`)}
    ${notice && html`<p class="notice" role="status">${notice}</p>`}
    ${letters.length > 0 ? letters.slice(0, LETTERS_SHOWN).map(letter) : empty('No dead letters', 'A message that fails for good waits here until you retry it.')}`;
  },
};
