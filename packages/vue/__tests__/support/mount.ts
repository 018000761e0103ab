import { createApp, h, type App, type Component } from 'vue';
import { onTestFinished } from 'vitest';
import { createRuntime, type Runtime } from '@triggery/core';
import { TriggerRuntimePlugin } from '@triggery/vue';

/** A component that only calls hooks. */
export function calling(hooks: () => unknown): Component {
  return {
    setup() {
      hooks();
      return () => h('p');
    },
  };
}

export function mountApp(app: App) {
  const container = document.createElement('div');
  app.mount(container);
  let isMounted = true;
  function unmount() {
    if (isMounted) app.unmount();
    isMounted = false;
  }
  onTestFinished(unmount);
  return { container, unmount };
}

export function mount(root: Component, runtime: Runtime = createRuntime()) {
  return { runtime, ...mountApp(createApp(root).use(TriggerRuntimePlugin, { runtime })) };
}
