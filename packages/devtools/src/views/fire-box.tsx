/** @jsxImportSource preact */
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { Draft, DraftChoices } from '../model/draft.ts';
import type { ViewProps } from './view.ts';

const NOTES = {
  'last payload': 'This is its last payload.',
  'last payload, which is not JSON': 'Its last payload was too large, or not plain data.',
};

export function FireBox({ draft, choices, choose }: ViewProps & { draft: Draft }): VNode {
  const { eventName, payloadText, origin, parsed, places, place } = draft;
  const [wasRefused, setWasRefused] = useState(false);
  const [hasFired, setHasFired] = useState(false);
  const problem = wasRefused && 'problem' in parsed && parsed.problem;

  function fire(event: Event): void {
    event.preventDefault();
    if ('payload' in parsed) place.enter().fire(eventName, parsed.payload);
    setWasRefused('problem' in parsed);
    setHasFired('payload' in parsed);
  }

  function edit(change: DraftChoices): void {
    const drafts = new Map(choices.drafts);
    choose({ drafts: drafts.set(eventName, { ...drafts.get(eventName), ...change }) });
    setWasRefused(false);
    setHasFired(false);
  }

  return (
    <form class="fire-box" onSubmit={fire}>
      <label for="payload">Payload, as JSON</label>
      <textarea
        id="payload"
        rows={5}
        placeholder="Leave empty for none"
        spellcheck={false}
        aria-invalid={!!problem}
        aria-describedby="payload-problem"
        value={payloadText}
        // While the user is in it, a newer fire must not change the text.
        onFocus={() => origin === 'last payload' && edit({ payloadText })}
        onInput={(event) => edit({ payloadText: event.currentTarget.value })}
      />
      {origin && <small>{NOTES[origin]}</small>}
      <p id="payload-problem" class="problem" role="alert">
        {problem &&
          `Not fired: this is not valid JSON. Keys and text need double quotes. ${problem}`}
      </p>
      <div class="fire-row">
        <button class="primary">Fire</button>
        {places.length > 1 && (
          <select
            aria-label="Where to fire"
            value={place.id}
            onChange={(event) => edit({ placeId: event.currentTarget.value })}
          >
            {places.map(({ id, label }) => (
              <option key={id} value={id}>
                {label}
              </option>
            ))}
          </select>
        )}
      </div>
      <small role="status">{hasFired && `Fired ${eventName}`}</small>
    </form>
  );
}
