import { createApp, defineCommand, defineFeature } from '@triggery/features';
import { fakeScheduler } from '@triggery/testing';
import { AbortController as NativeController } from 'abort-controller';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { deferred } from './support.ts';

beforeEach(() => void vi.stubGlobal('AbortController', NativeController));
afterEach(() => void vi.unstubAllGlobals());

const Pay = defineCommand('pay');

async function startShop() {
  const { runtime, advance } = fakeScheduler();
  const handler = vi.fn(() => deferred().promise);
  const setup = vi.fn(({ handle }) => void handle(Pay, handler, { timeout: 50 }));
  const app = createApp({ runtime, features: [defineFeature({ id: 'shop', setup })] });
  await app.start();
  return { app, advance, handler, signal: setup.mock.calls[0][0].signal };
}

test("a command's timeout rejects with its error, which is its signal's reason", async () => {
  const { app, advance, handler } = await startShop();
  const outcome = app.run(Pay).catch((error) => error);
  await advance(50);
  expect(await outcome).toMatchObject({ message: expect.stringContaining('timed out after 50') });
  expect(handler.mock.calls[0][1].signal.reason).toBe(await outcome);
});

test("a caller's signal that gives no reason rejects a command with an AbortError", async () => {
  const { app } = await startShop();
  const controller = new AbortController();
  const outcome = app.run(Pay, 1, controller);
  controller.abort();
  await expect(outcome).rejects.toMatchObject({ name: 'AbortError' });
  await expect(app.run(Pay, 1, controller)).rejects.toMatchObject({ name: 'AbortError' });
});

test("a feature's signal throws its reason once the feature has stopped", async () => {
  const { app, signal } = await startShop();
  expect(() => signal.throwIfAborted()).not.toThrow();
  await app.stop();
  expect(signal.reason).toMatchObject({ name: 'AbortError' });
  expect(() => signal.throwIfAborted()).toThrow(signal.reason);
});
