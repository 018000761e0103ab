import type { CascadeContext, Middleware } from '@triggery/core';
import { describeError } from '@triggery/core/internal';
import { clip, toPlainData } from '@triggery/devtools-bridge/internal';

export interface DevtoolsReduxOptions {
  /** The instance's name in the extension. Default `Triggery`. */
  readonly name?: string;
  /** How many entries the state keeps. Default 200. */
  readonly historyLimit?: number;
}

export interface DevtoolsHistoryEntry {
  readonly type: string;
  /** Epoch ms. */
  readonly at: number;
  readonly eventName?: string;
  readonly triggerId?: string;
  readonly actionName?: string;
  /** A bounded copy of the payload, or an action's error as a string. */
  readonly payload?: unknown;
  readonly reason?: string;
  readonly cascadeKind?: CascadeContext['kind'];
  readonly cascadeDepth?: number;
}

export interface DevtoolsState {
  /** Oldest first. */
  readonly history: readonly DevtoolsHistoryEntry[];
}

interface Extension {
  connect(options: { name: string }): {
    init(state: DevtoolsState): void;
    send(action: { type: string }, state: DevtoolsState): void;
  };
}

const MIDDLEWARE_NAME = 'devtools-redux';

/** Logs to the Redux DevTools extension. Without the extension, the middleware has no hooks. */
export function reduxDevtoolsMiddleware({
  name = 'Triggery',
  historyLimit = 200,
}: DevtoolsReduxOptions = {}): Middleware {
  if (!(historyLimit >= 0)) {
    throw new Error(`[triggery] "historyLimit" must be a number, 0 or more, not ${historyLimit}.`);
  }
  const { __REDUX_DEVTOOLS_EXTENSION__: extension } = globalThis as {
    __REDUX_DEVTOOLS_EXTENSION__?: Extension;
  };
  if (!extension) return { name: MIDDLEWARE_NAME };

  const connection = extension.connect({ name });
  let history: DevtoolsHistoryEntry[] = [];
  connection.init({ history });

  function send(what: string, fields: Omit<DevtoolsHistoryEntry, 'type' | 'at'>): void {
    const type = clip(`triggery/${what}`);
    // A new array each time, as the extension may keep the states it is given.
    history = [...history, { type, at: Date.now(), ...fields }];
    if (history.length > historyLimit) history.shift();
    connection.send({ type }, { history });
  }

  return {
    name: MIDDLEWARE_NAME,
    onFire({ eventName, payload }) {
      send(`fire:${eventName}`, { eventName, payload: toPlainData(payload) });
    },
    onSkip({ triggerId, eventName, reason }) {
      send(`skip:${triggerId}:${reason}`, { triggerId, eventName, reason });
    },
    onActionStart({ triggerId, actionName, payload }) {
      const fields = { triggerId, actionName, payload: toPlainData(payload) };
      send(`action-start:${triggerId}.${actionName}`, fields);
    },
    onActionEnd({ triggerId, actionName }) {
      send(`action-end:${triggerId}.${actionName}`, { triggerId, actionName });
    },
    onError({ triggerId, actionName, error }) {
      const text = describeError(error);
      // Of an object that has no `toString`, that tells only the type.
      const payload = text === 'object' ? JSON.stringify(toPlainData(error)) : clip(text);
      const fields = { triggerId, actionName, payload };
      send(`error:${triggerId}.${actionName}`, fields);
    },
    onCascade({ parentTriggerId, newEventName, kind, cascadeDepth }) {
      send(`cascade:${kind}`, {
        triggerId: parentTriggerId,
        eventName: newEventName,
        cascadeKind: kind,
        cascadeDepth,
      });
    },
  };
}
