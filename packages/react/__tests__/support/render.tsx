import { setImmediate as nextTask } from 'node:timers/promises';
import { act as reactAct, Fragment, StrictMode, type ExoticComponent, type ReactNode } from 'react';
import { createRoot } from 'react-dom/client';
import { onTestFinished } from 'vitest';
import { TriggerRuntimeProvider } from '@triggery/react';
import type { Runtime } from '@triggery/core';

export type Mode = ExoticComponent<{ children?: ReactNode }>;

export const modes: { name: string; Mode: Mode }[] = [
  { name: 'without StrictMode', Mode: Fragment },
  { name: 'under StrictMode', Mode: StrictMode },
];

/** Runs a change, the renders and effects it causes, and the fires that those schedule. */
export async function act(change: () => unknown): Promise<void> {
  // Set for this call only, so that other tests can run on React's own scheduler.
  Object.assign(globalThis, { IS_REACT_ACT_ENVIRONMENT: true });
  try {
    await reactAct(async () => {
      await change();
      await nextTask();
    });
  } finally {
    Object.assign(globalThis, { IS_REACT_ACT_ENVIRONMENT: false });
  }
}

/** An empty root, with a provider around what it renders if given a runtime. */
export function createApp(Mode: Mode, runtime?: Runtime) {
  const container = document.body.appendChild(document.createElement('div'));
  const root = createRoot(container);
  const unmount = () => act(() => root.unmount());
  onTestFinished(async () => {
    await unmount();
    container.remove();
  });

  /** Leaves the timing of the render and its effects to React, as in a browser. */
  function startRender(node: ReactNode) {
    root.render(
      <Mode>
        {runtime ? <TriggerRuntimeProvider runtime={runtime}>{node}</TriggerRuntimeProvider> : node}
      </Mode>,
    );
  }

  return {
    container,
    startRender,
    render: (node: ReactNode) => act(() => startRender(node)),
    click: () => act(() => container.querySelector('button')!.click()),
    unmount,
  };
}
