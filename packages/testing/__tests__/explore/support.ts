import { createTrigger } from '@triggery/core';
import { explore } from '@triggery/testing';

/** Adds a trigger for the event "go" to a world. */
export function on(world, handler, fields = {}) {
  return createTrigger({ id: 'flow', events: ['go'], ...fields, handler }, world.runtime);
}

export function firing(world, event, ...payloads) {
  return (payloads.length ? payloads : [undefined]).map(
    (payload) => () => world.runtime.fire(event, payload),
  );
}

/** The error that a search rejects with. */
export function errorOf(options, scenario) {
  return explore(options, scenario).then(
    (result) => Promise.reject(new Error(`It passed: ${JSON.stringify(result)}`)),
    (error) => error,
  );
}

/** What `log` was called with in each order. The search must be complete. */
export async function logsOf(scenario, options = {}) {
  const logs = [];
  const result = await explore(options, async (world) => {
    const log = [];
    await scenario(world, (entry) => void log.push(entry));
    logs.push(log.join(' '));
  });
  if (!result.complete || result.orders !== logs.length) throw new Error(JSON.stringify(result));
  return logs;
}
