import type { Middleware } from '@triggery/core';
import { describeError } from '@triggery/core/internal';
import { clip, toPlainData } from '@triggery/devtools-bridge/internal';
import { connect, type Extension } from './connection.ts';
import type { DevtoolsHistoryEntry } from './history.ts';

export interface DevtoolsReduxOptions {
  /** The instance's name in the extension. Default `Triggery`. */
  readonly name?: string;
  /** How many entries the state keeps. Default 200. */
  readonly historyLimit?: number;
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

  const log = connect(extension, name, historyLimit);

  function send(what: string, fields: Omit<DevtoolsHistoryEntry, 'type' | 'at'>): void {
    log({ type: clip(`triggery/${what}`), at: Date.now(), ...fields });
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
