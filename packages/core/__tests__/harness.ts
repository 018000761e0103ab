import { createRuntime, createTrigger, setDefaultRuntime } from '@triggery/core';
import { afterEach, beforeEach, describe, expect, onTestFinished, vi } from 'vitest';

let inspector = true;

beforeEach(() => {
  inspector = true;
  vi.useFakeTimers();
  vi.spyOn(console, 'warn').mockImplementation(() => {});
  vi.spyOn(console, 'error').mockImplementation(() => {});
  setDefaultRuntime(createRuntime());
});

afterEach(() => {
  vi.unstubAllEnvs();
  vi.unstubAllGlobals();
  vi.restoreAllMocks();
  vi.useRealTimers();
});

/** Runs a suite twice, because the engine takes a shorter path when it keeps no records. */
export function describeBothPaths(title, suite) {
  describe.each([true, false])(`${title} (inspector: %s)`, (enabled) => {
    beforeEach(() => void (inspector = enabled));
    suite();
  });
}

/** Trigger "t" takes the event "go" synchronously, unless a test says otherwise. */
export const configWith = (fields = {}) => ({
  id: 't',
  events: ['go'],
  schedule: 'sync',
  handler() {},
  ...fields,
});

/** A trigger that any runtime can adopt; it is gone when the test ends. */
export function moduleTrigger(fields) {
  const trigger = createTrigger(configWith(fields));
  onTestFinished(() => trigger.dispose());
  return trigger;
}

/** A fresh runtime that collects its errors, and a `log` of what the test's code did, in order. */
export function setup(options = {}) {
  const log = [];
  const errors = [];
  const runtime = createRuntime({
    inspector,
    onError: (error, info) => errors.push({ error, ...info }),
    ...options,
  });
  const note = (entry) => void log.push(entry);
  const notePayload = ({ event }) => note(event.payload);

  return {
    runtime,
    log,
    errors,
    note,
    /** Adds a trigger whose default handler logs the payload. */
    add: (fields) => createTrigger(configWith({ handler: notePayload, ...fields }), runtime),
    /** Fires "go" once for each payload. */
    go: (...payloads) => payloads.forEach((payload) => runtime.fire('go', payload)),
    /** Provides an action of trigger "t" that logs its payload. */
    logAction: (name = 'show') => runtime.registerAction('t', name, note),
    /** A handler that takes `ms` and logs its start, abort and end. */
    slow:
      (ms = 100) =>
      async ({ event, sleep, onAbort }) => {
        note(`start ${event.payload}`);
        onAbort(() => note(`abort ${event.payload}`));
        await sleep(ms);
        note(`end ${event.payload}`);
      },
    /** Expects exactly these records, as "payload status reason", in any order. */
    expectRecords(...expected) {
      const records = runtime.inspector
        .entries()
        .map(({ payload, status, reason }) => [payload, status, reason].join(' ').trim());
      expect(records.sort()).toEqual(runtime.inspectorEnabled ? expected.sort() : []);
    },
  };
}

/** Moves the fake clock and lets every promise that can settle do so. */
export const tick = (ms = 0) => vi.advanceTimersByTimeAsync(ms);

/** A wait that, unlike `sleep`, knows nothing of aborts. */
export const delay = (ms, value) => new Promise((resolve) => setTimeout(resolve, ms, value));

export const forever = () => new Promise(() => {});

/** Shows a promise's state: `{}` while pending, then `{ value }` or `{ error }`. */
export function watch(promise) {
  const state = {};
  promise.then(
    (value) => (state.value = value),
    (error) => (state.error = error),
  );
  return state;
}

export const boom = new Error('boom');

export function explode() {
  throw boom;
}

export const warnings = () => vi.mocked(console.warn).mock.calls.map(([message]) => message);

/** Expects that there was one warning, which holds every phrase. */
export function expectOneWarning(...phrases) {
  expect(warnings()).toEqual([expect.stringMatching(/^\[triggery\]/)]);
  for (const phrase of phrases) expect(warnings()[0]).toContain(phrase);
}

/** Expects `action` to throw one of our errors, which holds every phrase. */
export function expectRefusal(action, ...phrases) {
  expect(action).toThrow(/^\[triggery\]/);
  for (const phrase of phrases) expect(action).toThrow(phrase);
}
