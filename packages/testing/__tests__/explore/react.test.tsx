// @vitest-environment happy-dom
import { act, cleanup, fireEvent, render, screen } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import { TriggerRuntimeProvider, useAction, useEvent } from '@triggery/react';
import { explore } from '@triggery/testing';
import { StrictMode, useState } from 'react';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { errorOf, on } from './support.ts';

globalThis.IS_REACT_ACT_ENVIRONMENT = true;
const logged = vi.spyOn(console, 'error');
vi.spyOn(console, 'warn').mockImplementation(() => {});
afterEach(() => expect(logged.mock.calls).toEqual([]));

function Search({ trigger }) {
  const [results, setResults] = useState('');
  const typed = useEvent(trigger, 'go');
  useAction(trigger, 'show', setResults);
  return (
    <>
      <input onChange={({ target }) => typed(target.value)} />
      <output>{results}</output>
    </>
  );
}

const searching = (concurrency, stepsFor) => async (world) => {
  const find = world.remote('find', (query) => `results for ${query}`);
  const handler = async ({ event, actions }) => actions.show(await find(event.payload));
  render(
    <StrictMode>
      <TriggerRuntimeProvider runtime={world.runtime}>
        <Search trigger={on(world, handler, { concurrency })} />
      </TriggerRuntimeProvider>
    </StrictMode>,
  );
  try {
    world.actor('user', stepsFor(screen.getByRole('textbox')));
    await world.run();
    expect(screen.getByRole('status').textContent).toBe('results for ca');
  } finally {
    cleanup();
  }
};

describe.each([
  [
    'fireEvent',
    (box) => ['c', 'ca'].map((value) => () => fireEvent.change(box, { target: { value } })),
  ],
  ['user-event', (box) => ['c', 'a'].map((key) => () => userEvent.type(box, key))],
])('a component that is driven by %s', (_name, stepsFor) => {
  test('shows a stale answer under take-every', async () => {
    const { message } = await errorOf({ around: act }, searching('take-every', stepsFor));
    expect(message).toContain("expected 'results for c' to be 'results for ca'");
  });

  test('is right in every order under take-latest', async () => {
    const result = await explore({ around: act }, searching('take-latest', stepsFor));
    expect(result).toEqual({ orders: 10, complete: true });
  });
});
