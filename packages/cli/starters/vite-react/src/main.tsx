import { createRuntime } from '@triggery/core';
import { TriggerRuntimeProvider } from '@triggery/react';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { App } from './App';
// Loads every *.trigger.ts file, also those that no component imports.
import 'virtual:triggery-registry';
import './style.css';

const runtime = createRuntime();

// A production build leaves this out.
if (import.meta.env.DEV) {
  void import('@triggery/devtools').then(({ mountDevtools }) => mountDevtools(runtime));
}

createRoot(document.getElementById('root')!).render(
  <StrictMode>
    <TriggerRuntimeProvider runtime={runtime}>
      <App />
    </TriggerRuntimeProvider>
  </StrictMode>,
);
