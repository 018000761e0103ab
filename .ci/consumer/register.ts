import { createRuntime, createTrigger } from '@triggery/core';
import { createTestRuntime } from '@triggery/testing';

declare module '@triggery/core' {
  interface Register {
    events: { saved: { id: number } };
  }
}

const runtime = createRuntime();
runtime.fire('saved', { id: 1 });
// @ts-expect-error -- a wrong payload
runtime.fire('saved', { id: 'one' });
// @ts-expect-error -- an event that is not registered
runtime.fire('svaed', { id: 1 });
// @ts-expect-error -- the augmentation reaches the other packages too
createTestRuntime().fire('saved', { id: 'one' });

createTrigger<{ events: { saved: { id: number } } }>({ id: 'a', events: ['saved'], handler() {} });
// @ts-expect-error -- a schema that gives a registered event another payload
createTrigger<{ events: { saved: string } }>({ id: 'b', events: ['saved'], handler() {} });
