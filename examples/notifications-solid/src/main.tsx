import { createRuntime } from '@triggery/core';
import { TriggerRuntimeProvider } from '@triggery/solid';
import { render } from 'solid-js/web';
import { App } from './App.tsx';
import 'example-notifications/styles.css';
import 'virtual:triggery-registry';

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
