// @vitest-environment happy-dom
import { once } from 'node:events';
import { createServer } from 'node:http';
import { useSocketIoEvent } from '@triggery/socket';
import { fromSocketIo } from '@triggery/socket/source';
import { Server } from 'socket.io';
import { io } from 'socket.io-client';
import { expect, it, onTestFinished, vi } from 'vitest';
import { createEventLog } from '../../testing/__tests__/adapters/event-log.tsx';

/** A client of a new server, and a `send` that resolves when the client has had the event. */
async function connect() {
  const http = createServer().listen(0, '127.0.0.1');
  const server = new Server(http);
  await once(http, 'listening');
  const socket = io(`http://127.0.0.1:${http.address().port}`, { transports: ['websocket'] });
  onTestFinished(async () => {
    socket.close();
    await server.close();
  });
  const next = (name: string) => new Promise((resolve) => socket.once(name, resolve));
  await next('connect');

  async function send(name: string, ...args: unknown[]) {
    server.emit(name, ...args);
    server.emit('sent');
    await next('sent');
  }
  return { socket, send };
}

function Listener({ trigger, socket, name = 'chat', options = undefined }) {
  useSocketIoEvent(trigger, 'seen', socket, name, options);
  return null;
}

it('fires with the first argument while mounted, and leaves the socket open', async () => {
  const { socket, send } = await connect();
  const { app, trigger, payloads } = createEventLog();
  await app.render(<Listener trigger={trigger} socket={socket} />);

  await send('chat', { text: 'hi' }, 'ignored');
  await app.unmount();
  await send('chat', 'late');

  expect(payloads).toEqual([{ text: 'hi' }]);
  expect([socket.connected, socket.listeners('chat')]).toEqual([true, []]);
});

it('gives all arguments to the latest inline mapPayload, without attaching anew', async () => {
  const { socket, send } = await connect();
  const { app, trigger, payloads } = createEventLog();
  const render = (glue: string) =>
    app.render(
      <Listener
        trigger={trigger}
        socket={socket}
        options={{ mapPayload: (...args) => args.join(glue) }}
      />,
    );
  await render('-');
  const attach = vi.spyOn(socket, 'on');

  await render('+');
  expect(attach).not.toHaveBeenCalled();
  await send('chat', 'a', 'b');

  await expect.poll(() => payloads).toEqual(['a+b']);
});

it('waits for a socket, and moves with the socket and the event name', async () => {
  const [first, second] = [await connect(), await connect()];
  const { app, trigger, payloads } = createEventLog();

  for (const props of [
    { socket: null },
    { socket: first.socket },
    { socket: second.socket },
    { socket: second.socket, name: 'news' },
  ]) {
    await app.render(<Listener trigger={trigger} {...props} />);
    await first.send('chat', 'first chat');
    await second.send('chat', 'second chat');
    await second.send('news', 'second news');
  }

  await expect.poll(() => payloads).toEqual(['first chat', 'second chat', 'second news']);
});

it('gives a source of first arguments', async () => {
  const { socket, send } = await connect();
  const values: unknown[] = [];
  const stop = fromSocketIo(socket, 'chat').subscribe((value) => values.push(value));

  await send('chat', 1, 2);
  stop();
  await send('chat', 3);

  expect(values).toEqual([1]);
});
