import { createRuntime } from '@triggery/core';
import { mountDevtools } from '@triggery/devtools';
import { TriggerRuntimeProvider } from '@triggery/react';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { App } from './components/App.tsx';
import { autosaveDraft } from './triggers/autosave-draft.trigger.ts';
import './styles/index.css';

// The panel is part of this demo, so it and the inspector stay on in production too.
const runtime = createRuntime({ inspector: true });
mountDevtools(runtime, { target: document.getElementById('devtools')! });

// A closing page unmounts nothing, so `flushOnLeave` alone would lose the last keystrokes.
window.addEventListener('pagehide', () => autosaveDraft.flush());

createRoot(document.getElementById('root')!).render(
  <StrictMode>
    <TriggerRuntimeProvider runtime={runtime}>
      <App />
    </TriggerRuntimeProvider>
  </StrictMode>,
);
