// @vitest-environment happy-dom
import { createRuntime, createTrigger } from '@triggery/core';
import { InspectorView, TriggerSnapshotView } from '@triggery/devtools-panel';
import { TriggerRuntimeProvider } from '@triggery/react';
import { act, StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { describe, expect, onTestFinished, test } from 'vitest';
import {
  awkwardPayload,
  awkwardPayloadAsShown,
  markup,
} from '../../devtools-bridge/__tests__/awkward-payload.ts';

globalThis.IS_REACT_ACT_ENVIRONMENT = true;

function render(element) {
  const container = document.createElement('div');
  const root = createRoot(container);
  act(() => root.render(<StrictMode>{element}</StrictMode>));
  onTestFinished(() => act(() => root.unmount()));
  return container.firstElementChild;
}

describe('TriggerSnapshotView', () => {
  const snapshot = {
    triggerId: 'greet',
    runId: '7',
    eventName: 'met',
    status: 'aborted',
    reason: 'cancelled',
    durationMs: 1.234,
    executedActions: ['wave', 'smile'],
    snapshotKeys: [],
  };

  test('is one line by default', () => {
    const view = render(<TriggerSnapshotView snapshot={snapshot} />);
    expect(view.dataset.triggerySnapshot).toBe('7');
    expect(view.textContent.trim()).toBe('aborted greet met wave, smile cancelled 1.23ms');
  });

  test('is two-space JSON in full', () => {
    const view = render(<TriggerSnapshotView snapshot={snapshot} variant="full" />);
    expect([view.tagName, view.dataset.triggerySnapshot]).toEqual(['PRE', '7']);
    expect(view.textContent).toBe(JSON.stringify(snapshot, null, 2));
  });

  test('keeps markup as text and cuts a huge reason', () => {
    const odd = { ...snapshot, triggerId: markup, reason: 'x'.repeat(1e7) };
    const view = render(<TriggerSnapshotView snapshot={odd} />);
    expect(view.querySelector('img')).toBeNull();
    expect(view.textContent).toContain(markup);
    expect(view.textContent.length).toBeLessThan(1000);
  });
});

describe('InspectorView', () => {
  function setUp(props = {}, options = {}) {
    const runtime = createRuntime(options);
    createTrigger({ id: 'greet', events: ['met'], handler() {} }, runtime);
    const view = render(
      <TriggerRuntimeProvider runtime={runtime}>
        <InspectorView {...props} />
      </TriggerRuntimeProvider>,
    );
    return {
      view,
      fire: (...payloads) => act(() => payloads.forEach((each) => runtime.fireSync('met', each))),
      click: (row) => act(() => view.querySelectorAll('button')[row].click()),
      runIds: () => [...view.querySelectorAll('button > *')].map((e) => e.dataset.triggerySnapshot),
      openPayloads: () =>
        [...view.querySelectorAll('pre')].map((pre) => JSON.parse(pre.textContent).payload),
    };
  }

  test.each([
    [undefined, 'Triggery Inspector0 runsNo runs yet'],
    ['Shop', 'Shop0 runsNo runs yet'],
    [null, 'No runs yet'],
  ])('starts empty, with the title %s', (title, text) => {
    const { view } = setUp({ title });
    expect(view.hasAttribute('data-triggery-inspector')).toBe(true);
    expect(view.textContent).toBe(text);
  });

  test('lists the newest runs first, up to the limit', () => {
    const { view, fire, runIds } = setUp({ limit: 2 });
    fire('a', 'b', 'c');
    expect(runIds()).toEqual(['3', '2']);
    expect(view.textContent).toContain('2 runs');
  });

  test('lists twenty by default', () => {
    const { fire, runIds } = setUp();
    fire(...Array(25).keys());
    expect(runIds()).toHaveLength(20);
  });

  test('opens one row at a time, which stays open as runs arrive', () => {
    const { view, fire, click, openPayloads } = setUp();
    fire('a', 'b');
    click(0);
    expect(openPayloads()).toEqual(['b']);
    click(1);
    fire('c');
    expect(openPayloads()).toEqual(['a']);
    expect(view.querySelectorAll('[aria-expanded=true]')).toHaveLength(1);
    click(2);
    expect(openPayloads()).toEqual([]);
  });

  test('shows a payload that is not JSON', () => {
    const { view, fire, click, openPayloads } = setUp();
    fire(awkwardPayload());
    click(0);
    expect(openPayloads()).toEqual([awkwardPayloadAsShown]);
    expect(view.querySelector('img')).toBeNull();
  });

  test('says how to turn the inspector on', () => {
    const { view } = setUp({}, { inspector: false });
    expect(view.textContent).toContain('createRuntime({ inspector: true })');
  });
});
