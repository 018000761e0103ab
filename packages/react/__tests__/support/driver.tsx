import * as React from 'react';
import { useEffect, useRef } from 'react';
import { createRoot } from 'react-dom/client';
import type { Driver, Reactive, State } from 'binding-suite';
import { act, type Mode } from './render.tsx';
import { binding, createStore, read, toElement, useStore } from './views.tsx';

/** The usual guard against StrictMode's second run of a mount effect. */
function useMountEffect(effect: () => void) {
  const done = useRef(false);
  useEffect(() => {
    if (done.current) return;
    done.current = true;
    effect();
  });
}

export function createDriver(Mode: Mode): Driver {
  return {
    binding,
    canHide: 'Activity' in React,
    mount(view) {
      const container = document.createElement('div');
      const root = createRoot(container);
      root.render(<Mode>{toElement(view)}</Mode>);
      return { text: () => container.textContent, unmount: () => root.unmount() };
    },
    act,
    state: createStore,
    input: useStore as <T>(state: State<T>) => Reactive<T>,
    read,
    onMount: useMountEffect,
    trackedEffect: useEffect,
  };
}
