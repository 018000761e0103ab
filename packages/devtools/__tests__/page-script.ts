import { mountDevtools } from '../src/index.ts';
import { createFaultyApp } from './faulty-app.ts';

const { runtime, misbehave } = createFaultyApp();
mountDevtools(runtime);
Object.assign(window, { runtime, misbehave });
