import { createApp, nextTick, onMounted, shallowRef, toRef, watchEffect } from 'vue';
import type { Driver, Reactive, State } from 'binding-suite';
import { binding, read, toComponent } from './views.ts';

export const driver: Driver = {
  binding,
  canHide: true,
  tracks: true,
  mount(view) {
    const container = document.createElement('div');
    const app = createApp(toComponent(view));
    app.mount(container);
    return { text: () => container.textContent, unmount: () => app.unmount() };
  },
  async act(change) {
    await change();
    await nextTick();
  },
  state<T>(initial: T) {
    const cell = shallowRef(initial);
    return { get: () => cell.value, set: (value: T) => void (cell.value = value) };
  },
  input: <T>(state: State<T>) => toRef(state.get) as unknown as Reactive<T>,
  read,
  onMount: (effect) => void onMounted(effect),
  trackedEffect: watchEffect,
};
