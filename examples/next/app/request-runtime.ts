import { createRuntime, type Runtime } from '@triggery/core';
import { cache } from 'react';
import { greet } from '../triggers/greet.trigger.ts';

/** The Server Components of one request share a runtime. It is collected when the request ends. */
export const getRequestRuntime: () => Runtime = cache(() => createRuntime({ triggers: [greet] }));
