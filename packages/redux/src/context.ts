import { createBridge, type Bridge } from '@triggery/core/internal';
import { isAction, type StoreApi } from './middleware.ts';
import { readPatterns } from './patterns.ts';
import type { States } from './reduction-order.ts';

/** What `connect` keeps for a runtime. The store comes when it applies the middleware. */
export interface Connection {
  store?: StoreApi;
}

/** The part of a task's context that its Redux members build on. */
interface Context {
  readonly event: { readonly payload: unknown };
  readonly meta: { readonly triggerId: string };
  sleep(ms: number): Promise<void>;
}

function storeOf(context: Context): StoreApi {
  const store = bridge.storeOf(context)?.store;
  if (store) return store;
  throw new Error(
    `[triggery] Trigger "${context.meta.triggerId}": its runtime has no store. Give the trigger to connect(), and that middleware to the store.`,
  );
}

function dispatchFrom(context: Context, action: unknown): unknown {
  const name = isAction(action) ? action.type : 'thunk';
  const performed = bridge.perform(context, name, action, storeOf(context).dispatch);
  if (performed || typeof action !== 'function') return performed?.result;
  // The task is over, so this rejects with its abort, as the code that awaits a thunk expects.
  const aborted = context.sleep(0);
  return Object.assign(aborted, { unwrap: () => aborted, abort() {}, unsubscribe() {} });
}

/** Getters, so that each member works destructured and costs nothing until it is used. */
const members: ThisType<Context> = {
  get action() {
    return this.event.payload;
  },
  get getState() {
    return () => storeOf(this).getState();
  },
  get getOriginalState() {
    // An event that was fired on the runtime has met no reducer.
    const states = bridge.statesOf(this) as States | undefined;
    return () => (states ? states.original : storeOf(this).getState());
  },
  get dispatch() {
    return (action: unknown) => dispatchFrom(this, action);
  },
  get take() {
    return (patterns: unknown, options?: object) => bridge.take(this, patterns, options);
  },
};

export const bridge: Bridge<Connection> = /* @__PURE__ */ createBridge(readPatterns, members);
