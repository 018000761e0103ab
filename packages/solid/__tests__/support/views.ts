import {
  createComponent,
  createMemo,
  createResource,
  Show,
  Suspense,
  type Accessor,
  type JSX,
} from 'solid-js';
import * as hooks from '@triggery/solid';
import { valueOf, type Binding, type Reactive, type View } from 'binding-suite';

export const binding = hooks as unknown as Binding;
export const read = <T>(value: Reactive<T>) => (value as unknown as Accessor<T>)();

/** What the JSX compiler makes of an element. Each prop is given as the function that reads it. */
export function element(
  Component: (props: never) => JSX.Element,
  readers: Record<string, () => unknown>,
): JSX.Element {
  const props = {};
  for (const [name, get] of Object.entries(readers)) {
    Object.defineProperty(props, name, { get, enumerable: true });
  }
  return createComponent(Component as (props: object) => JSX.Element, props);
}

export function toElement(view: View): JSX.Element {
  const children = () => view.children.map(toElement);

  switch (view.kind) {
    case 'component':
      return element(() => {
        const text = view.setup();
        return [text && createMemo(text), children()] as JSX.Element;
      }, {});
    case 'provider':
      return element(hooks.TriggerRuntimeProvider, {
        runtime: () => valueOf(view.runtime),
        children,
      });
    case 'scope':
      return element(hooks.TriggerScope, {
        id: () => valueOf(view.id),
        instance: () => valueOf(view.instance),
        children,
      });
    case 'mountedWhile':
      return element(Show, { when: view.state.get, children });
    case 'visibleWhile':
      throw new Error('Solid has no way to hide a tree.');
    case 'after':
      return element(() => {
        const [isReady] = createResource(() => view.promise.then(() => true));
        return element(Suspense, { children: () => element(Show, { when: isReady, children }) });
      }, {});
  }
}
