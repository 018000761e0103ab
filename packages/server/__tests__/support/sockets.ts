// Clients that do what `fetch` will not: keep sending after a refusal, or never read.
import { once } from 'node:events';
import { connect, type Socket } from 'node:net';
import { onTestFinished } from 'vitest';

export interface Answer {
  readonly status: number;
  /** As much as came with the head. */
  readonly text: string;
}

export async function connectTo(url: string): Promise<Socket> {
  const { hostname, port } = new URL(url);
  const socket = connect(Number(port), hostname);
  onTestFinished(() => void socket.destroy());
  await once(socket, 'connect');
  return socket.on('error', () => {});
}

export function headOf(line: string, ...headers: string[]): string {
  return [`${line} HTTP/1.1`, 'host: localhost', ...headers, '', ''].join('\r\n');
}

export function chunkOf(text: string): string {
  return `${text.length.toString(16)}\r\n${text}\r\n`;
}

/** Reads the start of the answer, and no more. */
export function answerOn(socket: Socket): Promise<Answer> {
  return new Promise((resolve, reject) => {
    socket.once('close', () => reject(new Error('The connection closed with no answer.')));
    socket.once('data', (bytes) => {
      socket.pause();
      const text = String(bytes);
      resolve({ status: Number(text.split(' ')[1]), text });
    });
  });
}

/** Sends every piece, whatever the answer, unless the server hangs up. */
export async function upload(url: string, head: string, pieces: Iterable<Buffer>): Promise<Answer> {
  const socket = await connectTo(url);
  async function sendAll() {
    socket.write(head);
    for (const piece of pieces) {
      if (await new Promise((sent) => socket.write(piece, sent))) return;
    }
  }
  const [answer] = await Promise.all([answerOn(socket), sendAll()]);
  socket.destroy();
  return answer;
}

/** Subscribes, and then stops reading. */
export async function subscribeTo(url: string, path: string) {
  const socket = await connectTo(url);
  socket.write(headOf(`GET ${path}`));
  return { socket, ...(await answerOn(socket)) };
}
