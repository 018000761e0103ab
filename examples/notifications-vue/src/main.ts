import { createRuntime } from '@triggery/core';
import { TriggerRuntimePlugin } from '@triggery/vue';
import { createApp } from 'vue';
import App from './App.vue';
import 'example-notifications/styles.css';
import 'virtual:triggery-registry';

createApp(App).use(TriggerRuntimePlugin, { runtime: createRuntime() }).mount('#root');
