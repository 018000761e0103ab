// @vitest-environment happy-dom
import { once } from 'node:events';
import { useWebSocketEvent } from '@triggery/socket';
import { fromWebSocket } from '@triggery/socket/source';
import { expect, it, onTestFinished, vi } from 'vitest';
import { WebSocket, WebSocketServer } from 'ws';
import { createEventLog } from '../../testing/__tests__/adapters/event-log.tsx';

/** A client of a new server, and a `send` that resolves when the client has had the message. */
async function connect() {
  const server = new WebSocketServer({ host: '127.0.0.1', port: 0 });
  await once(server, 'listening');
  const socket = new WebSocket(`ws://127.0.0.1:${server.address().port}`);
  const [[peer]] = await Promise.all([once(server, 'connection'), once(socket, 'open')]);
  onTestFinished(() => {
    socket.terminate();
    server.close();
  });

  async function send(text: string) {
    peer.send(text);
    await once(socket, 'message');
  }
  return { socket, peer, send };
}

function Listener({ trigger, socket, name = 'message', options = undefined }) {
  useWebSocketEvent(trigger, 'seen', socket, name, options);
  return null;
}

it('fires with the unparsed event while mounted, and leaves the socket open', async () => {
  const { socket, send } = await connect();
  const { app, trigger, payloads } = createEventLog();
  await app.render(<Listener trigger={trigger} socket={null} />);
  await app.render(<Listener trigger={trigger} socket={socket} />);

  await send('{"id":1}');
  await app.unmount();
  await send('late');

  expect(payloads.map((event) => event.data)).toEqual(['{"id":1}']);
  expect([socket.readyState, socket.listenerCount('message')]).toEqual([WebSocket.OPEN, 0]);
});

it('maps any event with the latest inline mapPayload, without attaching anew', async () => {
  const { socket, peer } = await connect();
  const { app, trigger, payloads } = createEventLog();
  const render = (field: string) =>
    app.render(
      <Listener
        trigger={trigger}
        socket={socket}
        name="close"
        options={{ mapPayload: (event) => event[field] }}
      />,
    );
  await render('code');
  const attach = vi.spyOn(socket, 'addEventListener');

  await render('reason');
  peer.close(4000, 'done');

  await expect.poll(() => payloads).toEqual(['done']);
  expect(attach).not.toHaveBeenCalled();
});

it('gives a source of events', async () => {
  const { socket, send } = await connect();
  const values: unknown[] = [];
  const stop = fromWebSocket(socket, 'message').subscribe((event) => values.push(event.data));

  await send('one');
  stop();
  await send('two');

  expect(values).toEqual(['one']);
});
