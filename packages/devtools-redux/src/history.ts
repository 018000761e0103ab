import type { CascadeContext } from '@triggery/core';

export interface DevtoolsHistoryEntry {
  readonly type: string;
  /** Epoch ms. */
  readonly at: number;
  readonly eventName?: string;
  readonly triggerId?: string;
  readonly actionName?: string;
  /** A bounded copy of the payload, or an action's error as a string. Old entries may lack it. */
  readonly payload?: unknown;
  readonly reason?: string;
  readonly cascadeKind?: CascadeContext['kind'];
  readonly cascadeDepth?: number;
}

export interface DevtoolsState {
  /** Oldest first. */
  readonly history: readonly DevtoolsHistoryEntry[];
}

/** How many characters of payloads the state holds, beside its newest entry's. */
const PAYLOAD_BUDGET = 8_000;

/**
 * Returns the function that adds an entry and gives the new state. The extension takes the whole
 * state with every action, so old entries give up their payloads, which their actions still have.
 */
export function createHistory(limit: number): (entry: DevtoolsHistoryEntry) => DevtoolsState {
  let history: DevtoolsHistoryEntry[] = [];
  /** The size of each payload that is still there, oldest first. */
  const sizes = new Map<DevtoolsHistoryEntry, number>();
  let total = 0;

  function forget(entry: DevtoolsHistoryEntry): void {
    total -= sizes.get(entry) ?? 0;
    sizes.delete(entry);
  }

  return (entry) => {
    // A new array each time, as the extension may keep the states it is given.
    history = [...history, entry];
    for (const old of sizes.keys()) {
      if (total <= PAYLOAD_BUDGET) break;
      const bare = { ...old };
      delete bare.payload;
      history[history.indexOf(old)] = bare;
      forget(old);
    }
    if (entry.payload !== undefined) {
      const size = JSON.stringify(entry.payload).length;
      sizes.set(entry, size);
      total += size;
    }
    if (history.length > limit) forget(history.shift()!);
    return { history };
  };
}
