import { createRuntime } from '@triggery/core';
import { TriggerRuntimePlugin } from '@triggery/vue';
import { createApp } from 'vue';
import App from './App.vue';
import 'example-notifications/styles.css';
import 'virtual:triggery-registry';

const runtime = createRuntime();

// A production build leaves this out.
if (import.meta.env.DEV) {
  void import('@triggery/devtools').then(({ mountDevtools }) => mountDevtools(runtime));
}

createApp(App).use(TriggerRuntimePlugin, { runtime }).mount('#root');
