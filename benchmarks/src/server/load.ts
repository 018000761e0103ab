// Usage: load.js URL COUNT. Sends the requests over kept connections, and checks each answer.
import { Agent, get, type IncomingMessage } from 'node:http';
import { text } from 'node:stream/consumers';

const CONNECTIONS = 32;
const [url, count] = process.argv.slice(2);
const agent = new Agent({ keepAlive: true });
let left = Number(count);

async function sendRequests(): Promise<void> {
  while (left-- > 0) {
    const response = await new Promise<IncomingMessage>((resolve, reject) =>
      get(url!, { agent }, resolve).on('error', reject),
    );
    const body = await text(response);
    if (body !== '{"ok":true}') throw new Error(`Got ${response.statusCode}: ${body}`);
  }
}

await Promise.all(Array.from({ length: CONNECTIONS }, sendRequests));
agent.destroy();
