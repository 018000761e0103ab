import type {
  ConditionKey,
  EmptyRecord,
  Runtime,
  RuntimeOptions,
  Trigger,
  TriggerConfig,
  TriggerCtx,
  TriggerSchema,
} from '@triggery/core';
import type {
  ActionEvent,
  AgreesWithRegister,
  Hears,
  ItemOf,
  Key,
  KnownEvents,
  Matched,
  NotAPromise,
  OneOrList,
  Pattern,
  StoreAction,
  WaitForOptions,
  Uninferred,
} from '@triggery/core/internal';
import type { StoreMiddleware, UnknownAction } from './middleware.ts';

/**
 * An interface has no index signature, so `UnknownAction` would refuse an action declared as one.
 */
type Dispatchable<Action extends StoreAction> = string extends Action['type']
  ? StoreAction
  : Action;

/** Takes actions and thunks. It cannot know a thunk's extra argument, so it accepts any. */
type DefaultDispatch<State, Action extends StoreAction> = {
  <Result>(
    thunk: (
      dispatch: DefaultDispatch<State, Action>,
      getState: () => State,
      extra: never,
    ) => Result,
  ): Result;
  <Given extends Dispatchable<Action>>(action: Given): Given;
};

type DispatchOf<State, Action extends StoreAction, Given> = [Given] extends [never]
  ? DefaultDispatch<State, Action>
  : Given;

interface TaskCtx<
  State,
  Action extends StoreAction,
  Dispatch,
  Ports extends TriggerSchema,
  Heard,
  Required extends ConditionKey<Ports>,
> extends Omit<TriggerCtx<Ports, Required>, 'event' | '~hears'> {
  readonly event: ActionEvent<Heard>;
  /** The action that started the run. */
  readonly action: Heard;
  readonly getState: () => State;
  /** The state just before `action` was reduced. */
  readonly getOriginalState: () => State;
  /** Returns what the store's does. Does nothing once the task is aborted. */
  readonly dispatch: DispatchOf<State, Action, Dispatch>;
  /** The next action that matches. Rejects with a `TimeoutError` after `timeout`. */
  take<const Given extends OneOrList<Pattern<Action, State>>>(
    patterns: Given,
    options?: WaitForOptions<Matched<ItemOf<Given>, Action>>,
  ): Promise<Matched<ItemOf<Given>, Action>>;
  readonly '~hears'?: Hears<KnownEvents<Ports>, Action>;
}

/**
 * The context of a Redux trigger's handler or task, for a helper to take: `ReduxCtx<typeof redux>`.
 * Add the ports that it uses, the action that it reads, and the conditions that it needs.
 */
export type ReduxCtx<
  Binding,
  Ports extends TriggerSchema = EmptyRecord,
  Heard = { readonly type: string },
  Required extends ConditionKey<Ports> = never,
> =
  Binding extends ReduxBinding<infer State, infer Action, infer Dispatch>
    ? TaskCtx<State, Action, Dispatch, Ports, Heard, Required>
    : never;

type KeyedEvent<Action> = Action extends StoreAction
  ? { readonly name: Action['type']; readonly payload: Action; readonly action: Action }
  : never;

type WhenMember = 'event' | 'action' | 'getState' | 'getOriginalState' | 'conditions' | 'check';

interface Config<
  State,
  Action extends StoreAction,
  Dispatch,
  Ports extends TriggerSchema,
  On,
  CancelOn,
  Required extends ConditionKey<Ports>,
  Heard = Matched<ItemOf<On>, Action>,
> extends Omit<
  TriggerConfig<Ports>,
  'events' | 'cancelOn' | 'required' | 'when' | 'key' | 'cancelKey' | 'handler'
> {
  /** Action types, creators with a `type`, and predicates: one, or a list. */
  readonly on: On;
  /** Actions that do `cancel()`. One that is also in `on` cancels, then runs. */
  readonly cancelOn?: CancelOn;
  /** Conditions that must have a provider, or the action is skipped. */
  readonly required?: readonly ([Required] extends [never] ? ConditionKey<Ports> : Required)[];
  /** A falsy result skips the action before it can disturb a run in flight. */
  readonly when?: (
    context: Pick<TaskCtx<State, Action, Dispatch, Ports, Heard, Uninferred<Required>>, WhenMember>,
  ) => NotAPromise;
  /** Each key is a lane, with its own concurrency, debounce and action timers. */
  readonly key?: (event: KeyedEvent<Heard>) => Key;
  /**
   * With `key`: the one lane that an action in `cancelOn` cancels. `undefined` means all of them.
   */
  readonly cancelKey?: (event: KeyedEvent<Matched<ItemOf<CancelOn>, Action>>) => Key | undefined;
  readonly handler: (
    context: TaskCtx<State, Action, Dispatch, Ports, Heard, Uninferred<Required>>,
  ) => unknown;
}

/** No config fits it, but it has the same fields, for an editor to suggest. */
type Unmatchable<State, Action extends StoreAction, Dispatch, Ports extends TriggerSchema> = Config<
  State,
  Action,
  Dispatch,
  Ports,
  OneOrList<Pattern<Action, State>>,
  OneOrList<Pattern<Action, State>>,
  never
> & { readonly id: never };

interface MakeTrigger<State, Action extends StoreAction, Dispatch, Ports extends TriggerSchema> {
  // In a generic signature, TypeScript puts off a call such as `isAnyOf(a, b)` until it has typed
  // the handler. Trying a plain signature first resolves that call in time. There are three,
  // because of four that fail it reports only the last.
  (config: Unmatchable<State, Action, Dispatch, Ports>): never;
  (config: Unmatchable<State, Action, Dispatch, Ports>): never;
  (config: Unmatchable<State, Action, Dispatch, Ports>): never;
  /** Makes a module-level trigger. Give it to `connect`. */
  <
    const On extends OneOrList<Pattern<Action, State>>,
    const CancelOn extends OneOrList<Pattern<Action, State>>,
    Required extends ConditionKey<Ports> = never,
  >(
    config: Config<State, Action, Dispatch, Ports, On, CancelOn, Required>,
  ): Trigger<
    Ports & { events: { [Heard in Matched<ItemOf<On>, Action> as Heard['type']]: Heard } }
  >;
}

interface CreateTrigger<State, Action extends StoreAction, Dispatch> extends MakeTrigger<
  State,
  Action,
  Dispatch,
  EmptyRecord
> {
  /** For a trigger with ports: declare its `conditions`, `actions` and `results`. */
  <Ports extends TriggerSchema & AgreesWithRegister<Ports> = EmptyRecord>(): MakeTrigger<
    State,
    Action,
    Dispatch,
    Ports
  >;
}

export interface ConnectOptions extends RuntimeOptions {
  /** Use this runtime, such as a test's, and make none. Only `triggers` can go beside it. */
  readonly runtime?: Runtime;
}

export type Connected = {
  readonly middleware: StoreMiddleware;
  readonly runtime: Runtime;
};

/** What `bindRedux` returns. Without a `Dispatch`, `dispatch` takes actions and thunks. */
export interface ReduxBinding<
  State = unknown,
  Action extends StoreAction = UnknownAction,
  Dispatch = never,
> {
  readonly trigger: CreateTrigger<State, Action, Dispatch>;
  /**
   * Once for each store. If `State` or `Dispatch` comes from that store's type, call
   * `bindRedux().connect`, so that the type does not depend on itself.
   */
  readonly connect: (options?: ConnectOptions) => Connected;
}
