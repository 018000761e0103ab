import { h, KeepAlive, Suspense, type Component, type Ref, type VNodeChild } from 'vue';
import * as hooks from '@triggery/vue';
import { valueOf, type Binding, type Reactive, type View } from 'binding-suite';

export const binding = hooks as unknown as Binding;
export const read = <T>(value: Reactive<T>) => (value as unknown as Ref<T>).value;

function rendering(render: () => VNodeChild): Component {
  return { setup: () => render };
}

export function toComponent(view: View): Component {
  const components = view.children.map(toComponent);
  const children = () => components.map((component) => h(component));

  switch (view.kind) {
    case 'component':
      return {
        setup() {
          const text = view.setup();
          return () => [text?.(), ...children()];
        },
      };
    case 'provider':
      return rendering(() =>
        h(hooks.TriggerRuntimeProvider, { runtime: valueOf(view.runtime) }, children),
      );
    case 'scope':
      return rendering(() =>
        h(hooks.TriggerScope, { id: valueOf(view.id), instance: valueOf(view.instance) }, children),
      );
    case 'mountedWhile':
      return rendering(() => view.state.get() && children());
    case 'visibleWhile': {
      const Page = rendering(children);
      return rendering(() => h(KeepAlive, null, [view.state.get() ? h(Page) : null]));
    }
    case 'after': {
      const Waiting = { setup: () => view.promise.then(() => children) };
      return rendering(() => h(Suspense, null, () => h(Waiting)));
    }
  }
}
