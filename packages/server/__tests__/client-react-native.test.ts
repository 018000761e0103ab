import { once } from 'node:events';
import { createServer } from 'node:http';
import { fromStream } from '@triggery/server/client';
import { AbortController } from 'abort-controller';
import { afterEach, beforeEach, expect, it, onTestFinished, vi } from 'vitest';
import { GrowingRequest } from './support/growing-request.ts';
import { until } from './support/http.ts';

beforeEach(() => {
  vi.stubGlobal('AbortController', AbortController);
  vi.stubGlobal('XMLHttpRequest', GrowingRequest);
  vi.stubGlobal('Response', class WithoutBody {});
});
afterEach(() => void (vi.unstubAllGlobals(), vi.restoreAllMocks()));

const frame = (type, data?) => `data: ${JSON.stringify({ type, data })}\n\n`;
const sendSnapshot = (response, data?) =>
  response.writeHead(200, { 'content-type': 'text/event-stream' }).write(frame('snapshot', data));

async function subscribeTo(answer, options = {}) {
  const responses = [];
  const server = createServer((_, response) => (responses.push(response), answer(response)));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const [types, errors] = [[], []];
  const onError = ({ message }, { willRetry }) => errors.push({ message, willRetry });
  const source = fromStream(`http://127.0.0.1:${server.address().port}/s`, { onError, ...options });
  const stop = source.subscribe(({ type }) => types.push(type));
  onTestFinished(() => void (stop(), server.close().closeAllConnections()));
  return { responses, types, errors, stop };
}

it('gives events while the response is open, and closes it when unsubscribed', async () => {
  const options = { headers: { user: 'ann' }, credentials: 'omit' };
  const { responses, types, errors, stop } = await subscribeTo(sendSnapshot, options);
  await until(() => expect(types).toEqual(['snapshot']));
  responses[0].write(frame('create'));
  await until(() => expect(types).toEqual(['snapshot', 'create']));
  stop();
  await once(responses[0], 'close');
  expect(responses[0].req.headers.user).toBe('ann');
  expect([errors, GrowingRequest.latest.withCredentials]).toEqual([[], false]);
});

it.each([
  ['end', []],
  ['destroy', [{ message: expect.stringContaining('failed'), willRetry: true }]],
])("connects again after the server's %s", async (ending, expected) => {
  const { responses, types, errors } = await subscribeTo(sendSnapshot);
  await until(() => expect(types).toEqual(['snapshot']));
  responses[0][ending]();
  await until(() => expect(types).toEqual(['snapshot', 'snapshot']));
  expect(errors).toEqual(expected);
});

it.each([
  [200, false],
  [403, false],
  [503, true],
])('reports an answer of %i that is no stream', async (status, willRetry) => {
  const { errors } = await subscribeTo((response) => response.writeHead(status).end('No.'));
  const message = expect.stringContaining(`${status}: No.`);
  await until(() => expect(errors[0]).toEqual({ message, willRetry }));
});

it('starts a fresh request after many changes, but not for a large snapshot', async () => {
  const large = 'x'.repeat(1_200_000);
  const { responses, types, errors } = await subscribeTo((each) => sendSnapshot(each, large));
  await until(() => expect(types).toEqual(['snapshot']));
  responses[0].write(frame('create'));
  await until(() => expect(types).toEqual(['snapshot', 'create']));
  responses[0].write(frame('update', large));
  await until(() => expect(types.at(-1)).toBe('snapshot'));
  expect([responses.length, errors]).toEqual([2, []]);
});

it('says that the server fell silent', async () => {
  const timers = vi.spyOn(globalThis, 'setTimeout');
  const { types, errors } = await subscribeTo(sendSnapshot);
  await until(() => expect(types).toEqual(['snapshot']));
  const [giveUp] = timers.mock.calls.findLast(([, ms]) => ms === 45_000);
  giveUp();
  const message = expect.stringContaining('sent nothing for 45 s');
  await until(() => expect(errors).toEqual([{ message, willRetry: true }]));
});

it('refuses for good a platform that cannot read a stream at all', async () => {
  vi.stubGlobal('XMLHttpRequest', undefined);
  const { errors } = await subscribeTo(sendSnapshot);
  const message = expect.stringContaining('needs XMLHttpRequest');
  await until(() => expect(errors).toEqual([{ message, willRetry: false }]));
});
