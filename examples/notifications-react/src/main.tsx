import { TriggerRuntimeProvider } from '@triggery/react';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { App } from './App.tsx';
import 'example-notifications/styles.css';
import 'virtual:triggery-registry';

createRoot(document.getElementById('root')!).render(
  <StrictMode>
    <TriggerRuntimeProvider>
      <App />
    </TriggerRuntimeProvider>
  </StrictMode>,
);
