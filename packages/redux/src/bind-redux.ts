import { createRuntime, type AnyTrigger } from '@triggery/core';
import type { StoreAction } from '@triggery/core/internal';
import { bridge, type Connection } from './context.ts';
import type { UnknownAction } from './middleware.ts';
import { inReductionOrder } from './reduction-order.ts';
import type { ConnectOptions, Connected, ReduxBinding } from './types.ts';

type KeyOf = (event: { readonly payload: unknown }) => unknown;

interface Config {
  readonly id: string;
  readonly on: unknown;
  readonly handler?: () => unknown;
  readonly reentrant?: boolean;
  readonly key?: KeyOf;
  readonly cancelKey?: KeyOf;
}

/** Anything but a function is left for the core to refuse. */
function givenAction(keyOf: KeyOf | undefined): KeyOf | undefined {
  if (typeof keyOf !== 'function') return keyOf;
  return (event) => keyOf(Object.assign(event, { action: event.payload }));
}

function trigger(...args: [Config?]): AnyTrigger | typeof trigger {
  if (!args.length) return trigger;
  const [given] = args;
  const { on, handler, reentrant, key, cancelKey, ...shared } = { ...given! };
  const translated = {
    events: on,
    // The core would give it this translation as `this`.
    handler: typeof handler === 'function' ? handler.bind(given) : handler,
    reentrant: reentrant ?? true,
    key: givenAction(key),
    cancelKey: givenAction(cancelKey),
  };
  return bridge.createTrigger({ ...shared, ...translated });
}

function connect(settings: ConnectOptions = {}): Connected {
  const { runtime: given, ...options } = settings;
  if (Array.isArray(settings))
    throw new Error('[triggery] connect takes options: connect({ triggers }).');
  const misplaced = given && Object.keys(options).find((name) => name !== 'triggers');
  if (misplaced)
    throw new Error(`[triggery] connect: give "${misplaced}" to the runtime that you pass.`);
  if (given && bridge.storeOf(given))
    throw new Error('[triggery] connect takes a "runtime" that has no store yet.');
  const runtime = given ?? createRuntime(options);
  if (given) runtime.adopt(options.triggers ?? []);
  const connection: Connection = {};
  const fire = bridge.connect(runtime, connection);

  return {
    runtime,
    middleware(store) {
      if (connection.store) {
        throw new Error(
          '[triggery] This middleware has a store. Call connect() once for each store.',
        );
      }
      connection.store = store;
      return inReductionOrder(store, fire);
    },
  };
}

/**
 * Triggers that hear a store's actions. It holds types only: any `connect` takes any such trigger.
 */
export function bindRedux<
  State = unknown,
  Action extends StoreAction = UnknownAction,
  Dispatch = never,
>(): ReduxBinding<State, Action, Dispatch> {
  return { trigger, connect } as never;
}
