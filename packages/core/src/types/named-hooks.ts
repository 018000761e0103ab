import type {
  ActionFn,
  ActionHandler,
  ActionKey,
  ActionMap,
  ConditionKey,
  ConditionMap,
  EventKey,
  EventMap,
} from './schema.ts';

/** `new-message`, `newMessage` and `new:message` all give `NewMessage`. */
export type ToPascal<Name extends string> = Name extends `${infer Head}-${infer Tail}`
  ? `${ToPascal<Head>}${ToPascal<Tail>}`
  : Name extends `${infer Head}:${infer Tail}`
    ? `${ToPascal<Head>}${ToPascal<Tail>}`
    : Capitalize<Name>;

export type EventHook<Payload> = () => ActionFn<Payload>;

export type ConditionHook<Value> = (
  getter: () => Value,
  deps?: readonly unknown[],
  options?: { readonly subscribe?: unknown },
) => void;

export type ActionHook<Payload, Handler = (payload: Payload) => unknown> = (
  handler: Handler,
) => void;

export type NamedHooks<S> = {
  readonly [Name in EventKey<S> as `use${ToPascal<Name>}Event`]: EventHook<EventMap<S>[Name]>;
} & {
  readonly [Name in ConditionKey<S> as `use${ToPascal<Name>}Condition`]: ConditionHook<
    ConditionMap<S>[Name]
  >;
} & {
  readonly [Name in ActionKey<S> as `use${ToPascal<Name>}Action`]: ActionHook<
    ActionMap<S>[Name],
    ActionHandler<S, Name>
  >;
};
