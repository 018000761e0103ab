// The script of the playground's frame.
import { mountDevtools } from '@triggery/devtools';
import { createTestRuntime, explore } from '@triggery/testing';
import type { News, Order } from '../messages.ts';
import { createLiveWorld } from './live-world.ts';
import { describe, load, type Exports } from './load.ts';

const MOST_LOGS_A_SECOND = 100;

const tell = (news: News): void => parent.postMessage(news, '*');
const tellError = (error: unknown, line?: number): void =>
  tell({ type: 'error', text: describe(error, line) });

let fire: ((eventName: string) => void) | undefined;

function textOf(value: unknown): string {
  try {
    // As JSON, an error would be `{}` and `NaN` would be `null`.
    if (typeof value !== 'object' || value instanceof Error) return String(value);
    return JSON.stringify(value, (_key, part: unknown) =>
      part instanceof Map || part instanceof Set ? [...part] : part,
    );
  } catch {
    return String(value);
  }
}

function replaceConsole(write: (...values: unknown[]) => void): void {
  console.log = console.info = console.debug = console.warn = console.error = write;
}

/** A loop that logs must not flood the page. */
function forwardConsole(): void {
  let logged = 0;
  setInterval(() => (logged = 0), 1000);
  replaceConsole((...values) => {
    if (++logged <= MOST_LOGS_A_SECOND) tell({ type: 'log', text: values.map(textOf).join(' ') });
  });
}

async function play({ default: scenario, payloads = {} }: Exports): Promise<void> {
  const runtime = createTestRuntime({ triggers: 'all', onError: (error) => tellError(error) });
  mountDevtools(runtime, { target: document.body });
  const clicks = new Map<string, number>();
  fire = (eventName) => {
    const count = clicks.get(eventName) ?? 0;
    clicks.set(eventName, count + 1);
    const offered = payloads[eventName];
    runtime.fire(eventName, Array.isArray(offered) ? offered[count % offered.length] : count + 1);
  };
  const playing = scenario?.(createLiveWorld(runtime));
  const names = new Set([...Object.keys(runtime.graph().eventIndex), ...Object.keys(payloads)]);
  tell({ type: 'events', names: [...names] });
  await playing;
}

async function findRaces({ default: scenario }: Exports): Promise<void> {
  if (typeof scenario !== 'function') {
    throw new Error('To find races, export a scenario as the default, as each preset does.');
  }
  try {
    const { orders, complete } = await explore({ triggers: 'all' }, scenario);
    const count = orders.toLocaleString('en');
    const text = complete
      ? `No race: every order passes, and there ${orders === 1 ? 'is' : 'are'} ${count}.`
      : `No race in ${count} orders. There are more, which were not tried.`;
    tell({ type: 'no-race', text });
  } catch (error) {
    const text = (error as Error).message
      .replace('[triggery] ', '')
      .replace(/\s*Replay it with .*$/, '');
    tell({ type: 'race', text });
  }
}

async function obey(order: Order): Promise<void> {
  if (order.type === 'fire') return fire?.(order.eventName);
  if (order.type === 'play') forwardConsole();
  else replaceConsole(() => {});
  const exports = load(order.script);
  if (exports) await (order.type === 'play' ? play(exports) : findRaces(exports));
}

addEventListener('error', (event) => {
  event.preventDefault();
  tellError(event.error ?? event.message, event.lineno);
});
addEventListener('unhandledrejection', (event) => {
  event.preventDefault();
  tellError(event.reason);
});
addEventListener('message', ({ source, data }) => {
  if (source === parent) obey(data).catch((error) => tellError(error));
});
tell({ type: 'ready' });
