import { createRuntime } from '@triggery/core';
import { TriggerRuntimePlugin } from '@triggery/vue';
import { createApp } from 'vue';
import App from './App.vue';
// Loads every *.trigger.ts file, also those that no component imports.
import 'virtual:triggery-registry';
import './style.css';

const runtime = createRuntime();

// A production build leaves this out.
if (import.meta.env.DEV) {
  void import('@triggery/devtools').then(({ mountDevtools }) => mountDevtools(runtime));
}

createApp(App).use(TriggerRuntimePlugin, { runtime }).mount('#root');
