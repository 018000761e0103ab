/** @jsxImportSource preact */
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { ViewProps } from './view.ts';

export function FireBox(props: ViewProps & { eventName: string }): VNode {
  const { runtime, eventName, choices, choose } = props;
  const [problem, setProblem] = useState('');
  const [firedName, setFiredName] = useState<string | undefined>(undefined);

  function fire(event: Event): void {
    event.preventDefault();
    let payload: unknown;
    try {
      payload = choices.payloadText.trim() ? JSON.parse(choices.payloadText) : undefined;
    } catch (error) {
      const { message } = error as Error;
      setProblem(`Not fired: this is not valid JSON. Keys and text need double quotes. ${message}`);
      return setFiredName(undefined);
    }
    runtime.fire(eventName, payload);
    setFiredName(eventName);
  }

  function edit(payloadText: string): void {
    choose({ payloadText });
    setProblem('');
    setFiredName(undefined);
  }

  return (
    <form class="fire-box" onSubmit={fire}>
      <label for="payload">Payload, as JSON</label>
      <textarea
        id="payload"
        rows={4}
        placeholder="Leave empty for none"
        spellcheck={false}
        aria-invalid={!!problem}
        aria-describedby="payload-problem"
        value={choices.payloadText}
        onInput={(event) => edit(event.currentTarget.value)}
      />
      <p id="payload-problem" class="problem" role="alert">
        {problem}
      </p>
      <button class="primary">Fire</button>{' '}
      <small role="status">{firedName === eventName && `Fired ${eventName}`}</small>
    </form>
  );
}
