// @vitest-environment happy-dom
import { useEvent } from '@triggery/vue';
import { expect, onTestFinished, test } from 'vitest';
import { createApp, h, ref } from 'vue';
import * as hooks from '../../src/vue.ts';
import { testBinding } from './suite.ts';

function render(first, setUp) {
  const element = document.createElement('div');
  const app = ref(first);
  const child = { setup: () => setUp() };
  const provided = { render: () => h(hooks.AppProvider, { app: app.value }, () => h(child)) };
  const root = createApp(first === null ? child : provided);
  const errors = [];
  root.config.errorHandler = (error) => errors.push(error);
  root.mount(element);
  if (errors.length) throw errors[0];
  onTestFinished(() => void (element.firstChild && root.unmount()));
  return { element, setApp: (next) => (app.value = next), unmount: () => root.unmount() };
}

testBinding({ hooks, useEvent, read: ({ value }) => value, render });

test('a composable outside any component names the provider', () => {
  expect(hooks.useApp).toThrow('<AppProvider app>');
});
