import { createApp, defineFeature } from '@triggery/features';
import { mountDevtools } from '../src/index.ts';
import { createFaultyApp } from './faulty-app.ts';

const { runtime, misbehave } = createFaultyApp();
const feature = defineFeature({ id: 'billing-and-invoices-for-teams', version: '2.0.0-beta.12' });
mountDevtools(runtime, { app: createApp({ runtime, features: [feature] }) });
Object.assign(window, { runtime, misbehave });
