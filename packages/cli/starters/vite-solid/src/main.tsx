import { createRuntime } from '@triggery/core';
import { TriggerRuntimeProvider } from '@triggery/solid';
import { render } from 'solid-js/web';
import { App } from './App';
// Loads every *.trigger.ts file, also those that no component imports.
import 'virtual:triggery-registry';
import './style.css';

const runtime = createRuntime();

// A production build leaves this out.
if (import.meta.env.DEV) {
  void import('@triggery/devtools').then(({ mountDevtools }) => mountDevtools(runtime));
}

render(
  () => (
    <TriggerRuntimeProvider runtime={runtime}>
      <App />
    </TriggerRuntimeProvider>
  ),
  document.getElementById('root')!,
);
