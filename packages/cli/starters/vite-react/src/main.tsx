import { TriggerRuntimeProvider } from '@triggery/react';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { App } from './App';
// Loads every *.trigger.ts file, also those that no component imports.
import 'virtual:triggery-registry';
import './style.css';

createRoot(document.getElementById('root')!).render(
  <StrictMode>
    <TriggerRuntimeProvider>
      <App />
    </TriggerRuntimeProvider>
  </StrictMode>,
);
