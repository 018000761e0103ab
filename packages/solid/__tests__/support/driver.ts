import { createEffect, createSignal, onMount } from 'solid-js';
import { render } from 'solid-js/web';
import type { Driver, Reactive, State } from 'binding-suite';
import { binding, read, toElement } from './views.ts';

export const driver: Driver = {
  binding,
  canHide: false,
  tracks: true,
  mount(view) {
    const container = document.createElement('div');
    const unmount = render(() => toElement(view), container);
    return { text: () => container.textContent, unmount };
  },
  act: (change) => change(),
  state<T>(initial: T) {
    const [get, set] = createSignal(initial);
    return { get, set: (value: T) => void set(() => value) };
  },
  input: <T>(state: State<T>) => state.get as unknown as Reactive<T>,
  read,
  onMount,
  trackedEffect: createEffect,
};
