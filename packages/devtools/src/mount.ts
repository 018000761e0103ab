import type { Runtime } from '@triggery/core';
import { h, render } from 'preact';
import type { DescribedApp } from './model/features.ts';
import { startRecorder } from './recording/recorder.ts';
import { createStyleSheet } from './styles/sheet.ts';
import { Devtools } from './views/devtools.tsx';

export interface DevtoolsOptions {
  /** Whether the panel starts open. By default it does only in a `target`. */
  readonly open?: boolean;
  /** An element for the panel to fill. Without one it floats at the foot of the window. */
  readonly target?: Element;
  /** An app of `@triggery/features`. It adds the Features view. */
  readonly app?: DescribedApp;
}

/**
 * Puts a panel on the page that shows a runtime's runs and why they happened, or did not.
 * Returns the function that removes it. Where there is no page, as on a server, it does nothing.
 */
export function mountDevtools(runtime: Runtime, options: DevtoolsOptions = {}): () => void {
  if (typeof document === 'undefined') return () => {};
  const { app, target, open = !!target } = options;
  if (target !== undefined && typeof target?.append !== 'function') {
    throw new Error(
      '[triggery] The "target" of mountDevtools is not an element. Pass one that exists, or leave it out.',
    );
  }
  if (app !== undefined && typeof app?.describe !== 'function') {
    throw new Error(
      '[triggery] The "app" of mountDevtools is not an app. Pass the result of createApp(), or leave it out.',
    );
  }

  const recorder = startRecorder(runtime);
  const host = document.createElement('triggery-devtools');
  const frame = document.createElement('div');
  frame.className = target ? 'frame embedded' : 'frame floating';
  host.toggleAttribute('embedded', !!target);
  host.attachShadow({ mode: 'open' }).append(frame);
  (target ?? document.body ?? document.documentElement).append(host);
  host.shadowRoot!.adoptedStyleSheets = [createStyleSheet(host.ownerDocument)];

  // Typing in the panel must not set off the page's shortcuts.
  for (const type of ['keydown', 'keypress', 'keyup']) {
    frame.addEventListener(type, (event) => event.stopPropagation());
  }
  // In the top layer, no transform, filter or z-index of the page applies to it.
  if (!target && 'showPopover' in frame) {
    frame.popover = 'manual';
    frame.showPopover();
  }
  render(h(Devtools, { runtime, app, recorder, startsOpen: open }), frame);

  return () => {
    render(null, frame);
    recorder.stop();
    host.remove();
  };
}
