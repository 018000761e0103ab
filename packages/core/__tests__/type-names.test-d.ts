import { describe, expectTypeOf, it } from 'vitest';
import {
  createCheck,
  createInspector,
  createRuntime,
  createScheduler,
  createTrigger,
} from '../src/index.ts';
import type * as Core from '../src/index.ts';
import { createInspectorFactory, createNoopInspector } from '../src/inspect.ts';

interface Chat {
  events: { 'new-message': string; closed: void };
  conditions: { user: string; unreadCount: number };
  actions: { 'show-toast': string; beep: void };
}

type Bare = Record<never, never>;

const runtime = createRuntime();

describe('the types of a schema', () => {
  it('accept a schema with any of its maps', () => {
    expectTypeOf<Chat>().toExtend<Core.TriggerSchema>();
    expectTypeOf<Bare>().toExtend<Core.TriggerSchema>();
    expectTypeOf<{ events: string }>().not.toExtend<Core.TriggerSchema>();
  });

  it('give its maps and their keys', () => {
    expectTypeOf<Core.EventMap<Chat>>().toEqualTypeOf<Chat['events']>();
    expectTypeOf<Core.ConditionMap<Chat>>().toEqualTypeOf<Chat['conditions']>();
    expectTypeOf<Core.ActionMap<Chat>>().toEqualTypeOf<Chat['actions']>();
    expectTypeOf<Core.EventKey<Chat>>().toEqualTypeOf<'new-message' | 'closed'>();
    expectTypeOf<Core.ConditionKey<Chat>>().toEqualTypeOf<'user' | 'unreadCount'>();
    expectTypeOf<Core.ActionKey<Chat>>().toEqualTypeOf<'show-toast' | 'beep'>();
  });

  it('give no keys for an omitted map', () => {
    expectTypeOf<Core.ActionMap<Bare>>().toEqualTypeOf<Core.EmptyRecord>();
    expectTypeOf<
      Core.EventKey<Bare> | Core.ConditionKey<Bare> | Core.ActionKey<Bare>
    >().toBeNever();
  });

  it('give its events as a union', () => {
    type Message = Extract<Core.EventOf<Chat>, { name: 'new-message' }>;

    expectTypeOf<Core.EventOf<Chat>['name']>().toEqualTypeOf<'new-message' | 'closed'>();
    expectTypeOf<Message['payload']>().toEqualTypeOf<string>();
  });
});

describe('the types of a trigger', () => {
  it('describe a config and a handler written apart from the call', () => {
    const handler: Core.TriggerHandler<Chat> = ({ actions }) => actions.beep?.();
    const config: Core.CreateTriggerConfig<Chat> = { id: 'a', events: ['closed'], handler };

    expectTypeOf(createTrigger<Chat>(config)).toEqualTypeOf<Core.Trigger<Chat>>();
    expectTypeOf({ id: 'a', events: ['closed'] as const, handler }).toExtend<
      Core.TriggerConfig<Chat>
    >();
    expectTypeOf<Core.TriggerBuilder<Chat>['handle']>().returns.toEqualTypeOf<Core.Trigger<Chat>>();
  });

  it('take the required names second', () => {
    type Context = Core.TriggerCtx<Chat, 'user'>;

    expectTypeOf<Context['conditions']['user']>().toEqualTypeOf<string>();
    expectTypeOf<Context['conditions']['unreadCount']>().toEqualTypeOf<number | undefined>();
    expectTypeOf<Core.TriggerHandler<Chat, 'user'>>().parameter(0).toEqualTypeOf<Context>();
  });

  it('take the map itself for the parts of the context', () => {
    type Context = Core.TriggerCtx<Chat, 'user'>;

    expectTypeOf<Core.ConditionsCtx<Chat['conditions'], 'user'>>().toEqualTypeOf<
      Context['conditions']
    >();
    expectTypeOf<Core.ActionsCtx<Chat['actions']>>().toEqualTypeOf<Context['actions']>();
    expectTypeOf<Core.CheckCtx<Chat['conditions']>>().toEqualTypeOf<Context['check']>();
    expectTypeOf<Core.MetaCtx>().toEqualTypeOf<Context['meta']>();
    expectTypeOf(createCheck<Chat['conditions']>).returns.toEqualTypeOf<Context['check']>();
  });

  it('describe an action by its payload', () => {
    expectTypeOf<Core.ActionFn<string>>().parameters.toEqualTypeOf<[string]>();
    expectTypeOf<Core.ActionFn<boolean>>().parameters.toEqualTypeOf<[boolean]>();
    expectTypeOf<Core.ActionFn<void>>().parameters.toEqualTypeOf<[]>();
    expectTypeOf<Core.ActionChannel<string>['subscribed']>().toEqualTypeOf<number>();
  });

  it('list the strategies', () => {
    expectTypeOf<Core.SchedulerStrategy>().toEqualTypeOf<'microtask' | 'sync'>();
    expectTypeOf<Core.ConcurrencyStrategy>().toEqualTypeOf<
      'take-latest' | 'take-every' | 'take-first' | 'exhaust' | 'queue' | 'queue-latest' | 'sync'
    >();
  });
});

describe('the types of named hooks', () => {
  it('spell a name in PascalCase', () => {
    expectTypeOf<Core.ToPascal<'new-message' | 'unreadCount' | 'chat:new-topic'>>().toEqualTypeOf<
      'NewMessage' | 'UnreadCount' | 'ChatNewTopic'
    >();
  });

  it('have a hook for each name', () => {
    type Hooks = Core.NamedHooks<Chat>;

    expectTypeOf<keyof Hooks>().toEqualTypeOf<
      | 'useNewMessageEvent'
      | 'useClosedEvent'
      | 'useUserCondition'
      | 'useUnreadCountCondition'
      | 'useShowToastAction'
      | 'useBeepAction'
    >();
    expectTypeOf<Hooks['useNewMessageEvent']>().toEqualTypeOf<Core.EventHook<string>>();
    expectTypeOf<Hooks['useUserCondition']>().toEqualTypeOf<Core.ConditionHook<string>>();
    expectTypeOf<Hooks['useShowToastAction']>().toExtend<Core.ActionHook<string>>();
  });
});

describe('the types of a runtime', () => {
  it('describe its options and graph', () => {
    expectTypeOf(runtime).toEqualTypeOf<Core.Runtime>();
    expectTypeOf(createRuntime).parameter(0).toEqualTypeOf<Core.RuntimeOptions | undefined>();
    expectTypeOf(runtime.graph()).toEqualTypeOf<Core.RuntimeGraph>();
    expectTypeOf<Core.RuntimeGraph['triggers'][number]>().toEqualTypeOf<Core.TriggerGraphNode>();
  });

  it('describe untyped ports', () => {
    const getter: Core.ConditionGetter = () => 'ada';
    const action: Core.UntypedActionFn = (payload) => void expectTypeOf(payload).toBeUnknown();
    const options: Core.RegisterScopeOptions = { scope: 'pane' };

    expectTypeOf(
      runtime.registerCondition('a', 'user', getter, options),
    ).toEqualTypeOf<Core.RegistrationToken>();
    expectTypeOf(
      runtime.registerAction('a', 'beep', action, options),
    ).toEqualTypeOf<Core.RegistrationToken>();
    expectTypeOf<Core.RegistrationToken['unregister']>().toEqualTypeOf<() => void>();
  });

  it('describe an untyped trigger', () => {
    const config: Core.InternalTriggerConfig = {
      id: 'a',
      events: ['anything'],
      required: [],
      schedule: 'sync',
      concurrency: 'queue',
      scope: '',
      handler({ event }: Core.InternalHandlerCtx) {
        expectTypeOf(event.name).toEqualTypeOf<string>();
        expectTypeOf(event.payload).toBeUnknown();
      },
    };

    expectTypeOf(runtime.registerTrigger(config)).toEqualTypeOf<Core.RegistrationToken>();
  });

  it('describe middleware', () => {
    runtime.use({
      name: 'every hook',
      onFire(context) {
        expectTypeOf(context).toEqualTypeOf<Core.FireContext>();
        if (context.cascadeDepth > 1) return { cancel: true, reason: context.eventName };
      },
      onBeforeMatch: (context) => void expectTypeOf(context).toEqualTypeOf<Core.MatchContext>(),
      onSkip: (context) => void expectTypeOf(context).toEqualTypeOf<Core.SkipContext>(),
      onActionStart: (context) => void expectTypeOf(context).toEqualTypeOf<Core.ActionContext>(),
      onActionEnd: ({ durationMs }) => void expectTypeOf(durationMs).toEqualTypeOf<number>(),
      onError: ({ error }) => void expectTypeOf(error).toBeUnknown(),
      onCascade: (context) => void expectTypeOf(context).toEqualTypeOf<Core.CascadeContext>(),
    });
    expectTypeOf<Core.CascadeContext['kind']>().toEqualTypeOf<'overflow' | 'cycle'>();
    expectTypeOf({ onSkip() {} }).not.toExtend<Core.Middleware>();
  });

  it('describe a scheduler', () => {
    expectTypeOf(createScheduler('sync')).toEqualTypeOf<Core.SchedulerImpl>();
    expectTypeOf<Core.SchedulerImpl['enqueue']>().parameter(0).toEqualTypeOf<Core.Task>();
  });

  it('describe an inspector and its records', () => {
    expectTypeOf(createInspector(1)).toExtend<Core.InspectorImpl>();
    expectTypeOf(createNoopInspector()).toExtend<Core.InspectorImpl>();
    expectTypeOf(createInspectorFactory()).toEqualTypeOf<Core.InspectorFactory>();
    expectTypeOf<
      boolean | { dev: true } | Core.InspectorFactory
    >().toExtend<Core.InspectorOption>();
    expectTypeOf(runtime.getInspectorBuffer()[0]).toEqualTypeOf<
      Core.TriggerInspectSnapshot | undefined
    >();
    expectTypeOf<Core.TriggerInspectSnapshot['status']>().toEqualTypeOf<
      'fired' | 'errored' | 'skipped' | 'aborted'
    >();
  });
});
