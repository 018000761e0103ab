import { createRuntime } from '@triggery/core';
import { TriggerRuntimePlugin } from '@triggery/vue';
import { createApp } from 'vue';
import App from './App.vue';
// Loads every *.trigger.ts file, also those that no component imports.
import 'virtual:triggery-registry';
import './style.css';

createApp(App).use(TriggerRuntimePlugin, { runtime: createRuntime() }).mount('#root');
