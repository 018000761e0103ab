// @vitest-environment happy-dom
import { act } from 'react';
import { createRoot } from 'react-dom/client';
import { expect, test, vi } from 'vitest';
import { App } from './readme/App';

vi.stubGlobal('IS_REACT_ACT_ENVIRONMENT', true);
vi.useFakeTimers();

const page = document.body.appendChild(document.createElement('div'));
const click = (selector: string) =>
  act(async () => page.querySelector<HTMLElement>(selector)!.click());
const wait = (ms: number) => act(() => vi.advanceTimersByTimeAsync(ms));
const toast = () => page.querySelector('output')!.textContent;

test("the README's app shows a toast until 3 s after the last message, unless muted", async () => {
  await act(async () => createRoot(page).render(<App />));

  await click('button');
  expect(toast()).toBe('Hello');

  await wait(2000);
  await click('button');
  await wait(2999);
  expect(toast()).toBe('Hello');
  await wait(1);
  expect(toast()).toBe('');

  await click('input');
  await click('button');
  expect(toast()).toBe('');
});
