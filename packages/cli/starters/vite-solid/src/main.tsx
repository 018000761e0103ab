import { TriggerRuntimeProvider } from '@triggery/solid';
import { render } from 'solid-js/web';
import { App } from './App';
// Loads every *.trigger.ts file, also those that no component imports.
import 'virtual:triggery-registry';
import './style.css';

render(
  () => (
    <TriggerRuntimeProvider>
      <App />
    </TriggerRuntimeProvider>
  ),
  document.getElementById('root')!,
);
