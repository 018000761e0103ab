import { createRuntime, createTrigger } from '@triggery/core';

/** What the panel's list calls each planted fault, and what its detail must say. */
export const faults = [
  { row: 'missing user', cause: 'It requires the condition "user", which nothing provides.' },
  { row: 'when is false', cause: 'Its when() returned false.' },
  { row: 'disabled', cause: 'The trigger is disabled.' },
  { row: 'superseded', cause: 'A newer run superseded it' },
  { row: 'save threw', cause: 'The action "save" threw Error: disk full' },
  { row: 'no listener', cause: 'Did you mean "signed-in"?' },
  { row: 'cycle', cause: 'A cycle: this trigger was already in the chain' },
];

export function createFaultyApp() {
  const runtime = createRuntime({ inspector: true, onError() {} });
  const add = (id, event, config = {}) =>
    createTrigger({ id, events: [event], handler() {}, ...config }, runtime);

  add('greet', 'signed-in', { required: ['user'], cancelOn: ['signed-out'] });
  add('notify', 'message', { when: ({ conditions }) => !conditions.muted });
  runtime.registerCondition('notify', 'muted', () => true);
  add('track', 'page-viewed').disable();
  add('search', 'typed', {
    async handler({ event, sleep, actions }) {
      await sleep(80);
      actions.show?.([event.payload]);
    },
  });
  runtime.registerAction('search', 'show', () => {});
  add('autosave', 'edited', { handler: ({ event, actions }) => actions.save?.(event.payload) });
  runtime.registerAction('autosave', 'save', () => {
    throw new Error('disk full');
  });
  add('ping', 'pinged', { handler: ({ fire }) => fire('ponged') });
  add('pong', 'ponged', { handler: ({ fire }) => fire('pinged') });

  async function misbehave() {
    runtime.fire('typed', 'ro');
    runtime.fire('signed-in');
    runtime.fire('message', { text: 'Hello' });
    runtime.fire('page-viewed', '/inbox');
    runtime.fire('typed', 'roll');
    runtime.fire('edited', { title: 'Release notes', tags: ['draft', 'web'], revision: 12 });
    runtime.fire('singed-in');
    await runtime.settled();
    runtime.fire('pinged');
    await runtime.settled();
  }
  return { runtime, misbehave };
}
