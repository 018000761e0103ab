import { createRuntime } from '@triggery/core';
import { TriggerRuntimeProvider } from '@triggery/react';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { App } from './components/App.tsx';
import { RUNS_KEPT } from './components/RunList.tsx';
import { autosaveDraft } from './triggers/autosave-draft.trigger.ts';
import './styles/index.css';

// The inspector is off in production by default, and the list of runs needs it.
const runtime = createRuntime({ inspector: true, inspectorBufferSize: RUNS_KEPT });

// A closing page unmounts nothing, so `flushOnLeave` alone would lose the last keystrokes.
window.addEventListener('pagehide', () => autosaveDraft.flush());

createRoot(document.getElementById('root')!).render(
  <StrictMode>
    <TriggerRuntimeProvider runtime={runtime}>
      <App />
    </TriggerRuntimeProvider>
  </StrictMode>,
);
