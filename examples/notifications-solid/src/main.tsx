import { TriggerRuntimeProvider } from '@triggery/solid';
import { render } from 'solid-js/web';
import { App } from './App.tsx';
import 'example-notifications/styles.css';
import 'virtual:triggery-registry';

render(
  () => (
    <TriggerRuntimeProvider>
      <App />
    </TriggerRuntimeProvider>
  ),
  document.getElementById('root')!,
);
