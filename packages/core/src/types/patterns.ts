// How a store's actions are picked out. It is here, not in the Redux bridge, because `listen` takes it.

export interface StoreAction {
  readonly type: string;
}

/** An object is refused: it is what an action creator or an async function returns. */
type Answer = boolean | number | string | null | undefined;

/** An action type, a creator with a `type`, or a predicate. */
export type Pattern<Action extends StoreAction, State = unknown> =
  | Action['type']
  // With no call signature here, an inline predicate gets its parameter's type from the next line.
  | (CallableFunction & { readonly type: string })
  | ((action: Action, state: State, originalState: State) => Answer);

export type OneOrList<Item> = Item | readonly Item[];

export type ItemOf<Given> = Given extends readonly (infer Item)[] ? Item : Given;

type WithType<Action extends StoreAction, Type> = Action extends { readonly type: Type }
  ? Action
  : Type extends Action['type']
    ? Action & { readonly type: Type }
    : never;

type Guarded<Predicate, Otherwise> = Predicate extends (
  action: infer Given,
  ...states: never[]
) => unknown
  ? Predicate extends ((action: Given, ...states: never[]) => action is infer Passed extends Given)
    ? Passed extends StoreAction
      ? Passed
      : Otherwise & Passed
    : Otherwise
  : never;

type Created<Creator, Otherwise> = Creator extends (...args: never) => infer Action
  ? Action extends StoreAction
    ? Action
    : Otherwise
  : Otherwise;

/** The actions that a pattern lets through, in a store whose actions are `Action`. */
export type Matched<Given, Action extends StoreAction> = Given extends string
  ? WithType<Action, Given>
  : Given extends { readonly type: infer Type }
    ? Created<Given, WithType<Action, Type>>
    : Guarded<Given, Action>;

/** Actions as events, in a union that narrows on `name`. */
export type ActionEvent<Action> = Action extends StoreAction
  ? { readonly name: Action['type']; readonly payload: Action }
  : never;
