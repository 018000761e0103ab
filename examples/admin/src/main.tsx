import { createRuntime } from '@triggery/core';
import { mountDevtools } from '@triggery/devtools';
import { createApp } from '@triggery/features';
import { AppProvider } from '@triggery/features/react';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { config, features, lazy } from 'virtual:triggery-features';
import { host } from './legacy/host.ts';
import { Shell } from './shell/Shell.tsx';
import './shell/styles.css';

// The panel is part of this demo, so it and the inspector stay on in production too.
const runtime = createRuntime({ inspector: true });
const app = createApp({ features, lazy, config, host, runtime });
mountDevtools(runtime, { app });

// The shell fills as the features come on, and shows any that fail.
app.start().catch(console.error);

createRoot(document.getElementById('root')!).render(
  <StrictMode>
    <AppProvider app={app}>
      <Shell />
    </AppProvider>
  </StrictMode>,
);
