import { createRuntime, createTrigger } from '@triggery/core';
import { mountDevtools } from '@triggery/devtools';
import { onTestFinished, vi } from 'vitest';

/** Mounts an open panel on fake timers, and gives the means to read and work it. */
export function openPanel(
  runtime = createRuntime({ onError() {} }),
  options: object = { open: true },
) {
  vi.useFakeTimers();
  const unmount = mountDevtools(runtime, options);
  onTestFinished(() => {
    unmount();
    vi.useRealTimers();
  });
  const root = document.querySelector('triggery-devtools').shadowRoot;
  const all = (selector) => [...root.querySelectorAll(selector)];
  const textOf = (element) => element.textContent.replace(/\s+/g, ' ').trim();
  const pass = (ms = 500) => vi.advanceTimersByTimeAsync(ms);

  function find(selector, text = '') {
    const found = all(selector).find((element) =>
      `${element.getAttribute('aria-label')} ${textOf(element)}`.includes(text),
    );
    if (!found) throw new Error(`No ${selector} with "${text}" in: ${root.textContent}`);
    return found;
  }

  async function send(element, event) {
    element.dispatchEvent(event);
    await pass(0);
  }

  return {
    runtime,
    root,
    unmount,
    pass,
    find,
    add: (id, config = {}) => createTrigger({ id, events: [id], handler() {}, ...config }, runtime),
    texts: (selector) => all(selector).map(textOf),
    text: (selector) => textOf(find(selector)),
    click: (text, selector = 'button, [role=option]') =>
      send(find(selector, text), new MouseEvent('click', { bubbles: true, cancelable: true })),
    press: (selector, key) =>
      send(find(selector), new KeyboardEvent('keydown', { key, bubbles: true, composed: true })),
    emit: (selector, type) => send(find(selector), new Event(type, { cancelable: true })),
    type(selector, value, type = 'input') {
      find(selector).value = value;
      return send(find(selector), new Event(type));
    },
  };
}
