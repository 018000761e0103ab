import { createHistory, type DevtoolsHistoryEntry, type DevtoolsState } from './history.ts';

export interface Extension {
  connect(options: { name: string; autoPause: boolean }): {
    init(state: DevtoolsState): void;
    send(action: { type: string; payload?: unknown }, state: DevtoolsState): void;
    subscribe?(listener: (message: { type: string }) => void): unknown;
  };
}

/** Returns the function that logs an entry. Nothing leaves the page while no panel is open. */
export function connect(
  extension: Extension,
  name: string,
  historyLimit: number,
): (entry: DevtoolsHistoryEntry) => void {
  // With `autoPause`, `send` returns before it serialises anything, except from START to STOP.
  const connection = extension.connect({ name, autoPause: true });
  const addToHistory = createHistory(historyLimit);
  let state: DevtoolsState = { history: [] };
  let isOpen = false;
  const missed: DevtoolsHistoryEntry[] = [];

  function send({ type, payload }: DevtoolsHistoryEntry, sent: DevtoolsState): void {
    connection.send(payload === undefined ? { type } : { type, payload }, sent);
  }

  function catchUp(): void {
    const newest = missed.pop();
    // The whole history with each of these would grow with the square of their number.
    for (const entry of missed.splice(0)) send(entry, { history: [entry] });
    if (newest) send(newest, state);
  }

  connection.subscribe?.(({ type }) => {
    if (type === 'START' || type === 'STOP') isOpen = type === 'START';
    if (isOpen) catchUp();
  });
  connection.init(state);

  return (entry) => {
    state = addToHistory(entry);
    if (!isOpen) missed.push(entry);
    if (missed.length > historyLimit) missed.shift();
    send(entry, state);
  };
}
