// @vitest-environment happy-dom
import { useEvent } from '@triggery/solid';
import { createComponent, createMemo, createSignal } from 'solid-js';
import { render as mount } from 'solid-js/web';
import { onTestFinished } from 'vitest';
import * as hooks from '../../src/solid.ts';
import { testBinding } from './suite.ts';

function render(first, setUp) {
  const element = document.createElement('div');
  const [app, setApp] = createSignal(first);
  const child = () => createComponent(() => createMemo(setUp()), {});
  const provided = () =>
    createComponent(hooks.AppProvider, {
      get app() {
        return app();
      },
      get children() {
        return child();
      },
    });
  const unmount = mount(first === null ? child : provided, element);
  onTestFinished(unmount);
  return { element, setApp, unmount };
}

testBinding({ hooks, useEvent, read: (accessor) => accessor(), render });
