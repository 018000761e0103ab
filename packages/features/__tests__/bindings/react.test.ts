// @vitest-environment happy-dom
import { useEvent } from '@triggery/react';
import { createElement, StrictMode } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { expect, onTestFinished, test } from 'vitest';
import { createApp, defineFeature } from '../../src/index.ts';
import * as hooks from '../../src/react.ts';
import { testBinding } from './suite.ts';

function render(first, setUp) {
  const element = document.createElement('div');
  const errors = [];
  const root = createRoot(element, { onUncaughtError: (error) => errors.push(error) });
  const child = createElement(() => setUp()());
  function setApp(app) {
    const tree = app === null ? child : createElement(hooks.AppProvider, { app }, child);
    flushSync(() => root.render(createElement(StrictMode, null, tree)));
    if (errors.length) throw errors[0];
  }
  onTestFinished(() => root.unmount());
  setApp(first);
  return { element, setApp, unmount: () => root.unmount() };
}

testBinding({ hooks, useEvent, read: (value) => value, render });

test('renders on a server', async () => {
  const app = createApp({ features: [defineFeature({ id: 'cart' })] });
  await app.start();
  const child = createElement(() => hooks.useFeatures()[0].state);
  expect(renderToString(createElement(hooks.AppProvider, { app }, child))).toBe('on');
});
