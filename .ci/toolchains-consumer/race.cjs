const { equal } = require('node:assert/strict');
const { createTrigger } = require('@triggery/core');
const { explore } = require('@triggery/testing');

/** Searches for an order in which the last edit is not the one stored. */
module.exports = (concurrency) =>
  explore({}, async ({ runtime, remote, actor, run }) => {
    let stored;
    const put = remote('PUT', (text) => void (stored = text));
    const handler = ({ event, signal }) => put(event.payload, signal);
    createTrigger({ id: 'save', events: ['edited'], concurrency, handler }, runtime);
    actor(
      'user',
      ['a', 'b', 'c'].map((text) => () => runtime.fire('edited', text)),
    );
    await run();
    equal(stored, 'c');
  });
