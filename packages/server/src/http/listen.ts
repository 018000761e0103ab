import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo, Socket } from 'node:net';
import { getRequestListener, type HttpBindings } from '@hono/node-server';
import { RESPONSE_ALREADY_SENT } from '@hono/node-server/utils/response';

export interface Listener {
  readonly url: string;
  /** Takes no more connections. Once `answered` settles, slow clients have `graceMs` to finish. */
  close(answered: Promise<void>, graceMs: number): Promise<void>;
}

const IDLE_SWEEP_MS = 20;

function explain(error: NodeJS.ErrnoException, port: number, host: string): Error {
  const reason = error.code === 'EADDRINUSE' ? 'it is already in use' : error.message;
  const message = `Cannot listen on port ${port} of ${host}: ${reason}. Choose another port or host.`;
  return Object.assign(new Error(message, { cause: error }), { code: error.code });
}

function urlOf({ address, port }: AddressInfo): string {
  if (address === '0.0.0.0' || address === '::') return `http://localhost:${port}`;
  return `http://${address.includes(':') ? `[${address}]` : address}:${port}`;
}

export async function listen(
  handle: (request: Request, bindings: HttpBindings) => Response | Promise<Response>,
  { port, host, keepAliveSeconds }: { port: number; host: string; keepAliveSeconds: number },
  onError: (error: unknown) => void,
): Promise<Listener> {
  // If another Hono server has replaced the global `Response`, this marker is of its kind, and would
  // be sent as a second answer. Reading the body turns it into an ordinary one.
  void RESPONSE_ALREADY_SENT.body;
  const server = createServer(
    getRequestListener((request, bindings) => handle(request, bindings as HttpBindings), {
      hostname: 'localhost',
      overrideGlobalObjects: false,
    }),
  );
  server.keepAliveTimeout = keepAliveSeconds * 1000;
  const sockets = new Set<Socket>();
  server.on('connection', (socket) => {
    sockets.add(socket);
    socket.once('close', () => sockets.delete(socket));
  });

  await once(server.listen(port, host), 'listening').catch((error: NodeJS.ErrnoException) => {
    throw explain(error, port, host);
  });
  server.on('error', onError);

  function closeIdle(): void {
    server.closeIdleConnections();
    // Browsers open connections ahead of need, and Node does not count those as idle.
    for (const socket of sockets) if (socket.bytesRead === 0) socket.destroy();
  }

  return {
    url: urlOf(server.address() as AddressInfo),
    async close(answered, graceMs) {
      const closed = new Promise((resolve) => server.close(resolve));
      const sweep = setInterval(closeIdle, IDLE_SWEEP_MS);
      await answered;
      const deadline = setTimeout(() => server.closeAllConnections(), graceMs);
      await closed;
      clearInterval(sweep);
      clearTimeout(deadline);
    },
  };
}
