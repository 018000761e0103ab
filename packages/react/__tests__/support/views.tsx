import * as React from 'react';
import { Suspense, useSyncExternalStore, type ReactNode } from 'react';
import * as hooks from '@triggery/react';
import type { Binding, Reactive, Setup, State, View } from 'binding-suite';
import { createGate } from './gate.tsx';

const { TriggerRuntimeProvider, TriggerScope } = hooks;

// In React, a changing value is simply the value of this render.
export const binding = hooks as unknown as Binding;
export const read = <T,>(value: Reactive<T>) => value as T;

interface Store<T> extends State<T> {
  subscribe(listener: () => void): () => void;
}

export function createStore<T>(value: T): Store<T> {
  const listeners = new Set<() => void>();
  return {
    get: () => value,
    set(next) {
      value = next;
      listeners.forEach((listener) => listener());
    },
    subscribe(listener) {
      listeners.add(listener);
      return () => listeners.delete(listener);
    },
  };
}

export function useStore<T>(state: State<T>): T {
  return useSyncExternalStore((state as Store<T>).subscribe, state.get, state.get);
}

function Component({ setup, children }: { setup: Setup; children: ReactNode }) {
  const text = setup();
  return (
    <>
      {text?.()}
      {children}
    </>
  );
}

function Follow<T>({ state, render }: { state: State<T>; render(value: T): ReactNode }) {
  return render(useStore(state));
}

export function toElement(view: View, key?: number): ReactNode {
  const children = view.children.map(toElement);
  const follow = <T,>(state: State<T>, render: (value: T) => ReactNode) => (
    <Follow key={key} state={state} render={render} />
  );

  switch (view.kind) {
    case 'component':
      return (
        <Component key={key} setup={view.setup}>
          {children}
        </Component>
      );
    case 'provider':
      return (
        <TriggerRuntimeProvider key={key} runtime={view.runtime}>
          {children}
        </TriggerRuntimeProvider>
      );
    case 'scope': {
      const scope = (instance?: string) => (
        <TriggerScope key={key} id={view.id} instance={instance}>
          {children}
        </TriggerScope>
      );
      return typeof view.instance === 'object'
        ? follow(view.instance, scope)
        : scope(view.instance);
    }
    case 'mountedWhile':
      return follow(view.state, (mounted) => mounted && children);
    case 'visibleWhile':
      return follow(view.state, (visible) => (
        <React.Activity mode={visible ? 'visible' : 'hidden'}>{children}</React.Activity>
      ));
    case 'after': {
      const { Gate, open } = createGate();
      void view.promise.then(open);
      return (
        <Suspense key={key}>
          <Gate>{children}</Gate>
        </Suspense>
      );
    }
  }
}
