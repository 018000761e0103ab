import { describe, expectTypeOf, it } from 'vitest';
import {
  createRuntime,
  createTrigger,
  retry,
  type Trigger,
  type TriggerCtx,
} from '../src/index.ts';

interface User {
  name: string;
}

interface Chat {
  events: { message: string; closed: void; muted: boolean };
  conditions: { user: User | null; unread: number };
  actions: {
    show: string;
    beep: void;
    reset: undefined;
    toggle: boolean;
    pick: 'a' | 1;
    confirm: string;
  };
  results: { confirm: boolean };
}

declare const context: TriggerCtx<Chat>;
declare const trigger: Trigger<Chat>;
const handler = () => {};

describe('the schema', () => {
  it('is an interface or a type, and so are its maps', () => {
    interface Events {
      message: string;
    }

    expectTypeOf(createTrigger<Chat>({ id: 'a', events: ['message'], handler })).toEqualTypeOf<
      Trigger<Chat>
    >();
    createTrigger<{ events: Events }>({
      id: 'a',
      events: ['message'],
      handler: ({ event }) => expectTypeOf(event.payload).toEqualTypeOf<string>(),
    });
  });

  it('admits no name for a map that it omits', () => {
    createTrigger<{ events: { ping: void } }>({
      id: 'a',
      events: ['ping'],
      // @ts-expect-error there are no conditions
      required: ['user'],
      // @ts-expect-error there are no conditions
      conditions: { user: 'ada' },
      handler({ conditions, actions, check, read, call }) {
        // @ts-expect-error there are no conditions
        void conditions.user;
        // @ts-expect-error there are no conditions
        read('user');
        // @ts-expect-error there are no conditions
        check.is('user', () => true);
        // @ts-expect-error there are no conditions
        check.all({ user: () => true });
        // @ts-expect-error there are no actions
        actions.show?.();
        // @ts-expect-error there are no actions
        actions.debounce(1).show?.();
        // @ts-expect-error there are no actions
        void call('show');
      },
    });
    // @ts-expect-error there are no events
    createTrigger<{ actions: { show: string } }>({ id: 'a', events: ['ping'], handler });
  });
});

describe('the config', () => {
  const base = { id: 'a', events: ['message'], handler } as const;

  it('refuses names that the schema lacks', () => {
    // @ts-expect-error misspelt event
    createTrigger<Chat>({ ...base, events: ['mesage'] });
    // @ts-expect-error misspelt event
    createTrigger<Chat>({ ...base, cancelOn: ['close'] });
    // @ts-expect-error misspelt condition
    createTrigger<Chat>({ ...base, required: ['usr'] });
    // @ts-expect-error misspelt condition
    createTrigger<Chat>({ ...base, conditions: { usr: null } });
  });

  it('types inline values, and lets any of them start as null', () => {
    createTrigger<Chat>({ ...base, conditions: { user: { name: 'ada' }, unread: null } });
    // @ts-expect-error not a number
    createTrigger<Chat>({ ...base, conditions: { unread: 'three' } });
  });

  it('needs an id, events and a handler', () => {
    // @ts-expect-error no id
    createTrigger<Chat>({ events: ['message'], handler });
    // @ts-expect-error no events
    createTrigger<Chat>({ id: 'a', handler });
    // @ts-expect-error no handler
    createTrigger<Chat>({ id: 'a', events: ['message'] });
  });

  it('takes every option, and only its valid values', () => {
    createTrigger<Chat>(
      {
        ...base,
        schedule: 'sync',
        concurrency: 'queue-latest',
        scope: 'pane',
        debounce: { ms: 1, maxWait: 2 },
        cancelOn: ['closed'],
        timeout: 1,
        parallel: 2,
        maxQueued: 3,
        flushOnLeave: true,
        staleActions: 'allow',
      },
      createRuntime(),
    );
    // @ts-expect-error unknown schedule
    createTrigger<Chat>({ ...base, schedule: 'idle' });
    // @ts-expect-error unknown strategy
    createTrigger<Chat>({ ...base, concurrency: 'latest' });
    // @ts-expect-error not a time
    createTrigger<Chat>({ ...base, debounce: '300' });
    // @ts-expect-error unknown field
    createTrigger<Chat>({ ...base, debounse: 300 });
  });

  it('types what `when` and `key` get, and what `key` returns', () => {
    createTrigger<Chat>({
      ...base,
      when({ event, conditions, check }) {
        expectTypeOf(event).toEqualTypeOf(context.event);
        expectTypeOf(conditions.unread).toEqualTypeOf<number | undefined>();
        return check.is('unread', (count) => count > 0);
      },
      key: (event) => (event.name === 'message' ? event.payload : 0),
    });
    // @ts-expect-error a key is a string or a number
    createTrigger<Chat>({ ...base, key: (event) => event });
    // @ts-expect-error `when` cannot wait
    createTrigger<Chat>({ ...base, when: async () => true });
  });

  it('lets a handler return anything', () => {
    createTrigger<Chat>({ ...base, handler: () => 42 });
    createTrigger<Chat>({ ...base, handler: async () => 'done' });
  });
});

describe('the handler context', () => {
  const { event, conditions, check, actions } = context;

  it('narrows the payload on the name', () => {
    expectTypeOf(event.name).toEqualTypeOf<'message' | 'closed' | 'muted'>();
    if (event.name === 'message') expectTypeOf(event.payload).toEqualTypeOf<string>();
    if (event.name === 'muted') expectTypeOf(event.payload).toEqualTypeOf<boolean>();
  });

  it('has optional conditions', () => {
    expectTypeOf(conditions.user).toEqualTypeOf<User | null | undefined>();
    expectTypeOf(context.read('unread')).toEqualTypeOf<number | undefined>();
    // @ts-expect-error misspelt condition
    void conditions.usr;
    // @ts-expect-error misspelt condition
    context.read('usr');
  });

  it('gives the tests of `check` a value that is there', () => {
    expectTypeOf(
      check.is('user', (user) => expectTypeOf(user).toEqualTypeOf<User>()),
    ).toEqualTypeOf<boolean>();
    check.all({ user: (user) => user.name === 'ada', unread: undefined });
    check.any({ unread: (count) => count > 0 });
    // @ts-expect-error misspelt condition
    check.is('usr', () => true);
    // @ts-expect-error misspelt condition
    check.all({ user: () => true, unraed: () => true });
    // @ts-expect-error wrong value type
    check.any({ unread: (count: string) => count === '' });
  });

  it('has optional actions with typed payloads', () => {
    actions.show?.('hi');
    // @ts-expect-error nothing may handle it
    actions.show('hi');
    // @ts-expect-error wrong payload
    actions.show?.(1);
    // @ts-expect-error no payload
    actions.show?.();
    // @ts-expect-error misspelt action
    actions.shwo?.('hi');
  });

  it('takes no argument for a void or undefined payload', () => {
    actions.beep?.();
    actions.reset?.();
    // @ts-expect-error takes nothing
    actions.beep?.('loud');
  });

  it('takes any member of a boolean or union payload', () => {
    actions.toggle?.(Math.random() > 0.5);
    actions.pick?.(Math.random() > 0.5 ? 'a' : 1);
    // @ts-expect-error not a member
    actions.pick?.('b');
  });

  it('types timed actions as the plain ones', () => {
    actions.debounce(1, { maxWait: 2 }).show?.('hi');
    actions.throttle(1, { trailing: true }).beep?.();
    // @ts-expect-error wrong payload
    actions.defer(1).show?.(1);
    // @ts-expect-error an option of throttle
    actions.debounce(1, { trailing: true });
  });

  it('types `fire`', () => {
    context.fire('message', 'hi');
    context.fire('closed');
    context.fire('muted', Math.random() > 0.5);
    // @ts-expect-error misspelt event
    context.fire('mesage', 'hi');
    // @ts-expect-error the payload of another event
    context.fire('message', true);
    // @ts-expect-error no payload
    context.fire('message');
  });

  it('resolves `call` with the result in the schema', () => {
    expectTypeOf(context.call('confirm', 'sure?')).toEqualTypeOf<Promise<boolean>>();
    expectTypeOf(context.call('beep')).resolves.not.toBeAny();
    // @ts-expect-error wrong payload
    void context.call('confirm', 1);
    // @ts-expect-error misspelt action
    void context.call('confrim', 'sure?');
  });

  it('resolves `waitFor` with the payload', () => {
    const next = context.waitFor('message', { filter: (text) => text.length > 0, timeout: 1 });
    expectTypeOf(next).toEqualTypeOf<Promise<string>>();
    // @ts-expect-error misspelt event
    void context.waitFor('mesage');
  });

  it('resolves `retry` with what the task gives', () => {
    const retried = retry(context, async (attempt) => attempt + 1, {
      times: 2,
      delay: (attempt) => attempt * 10,
    });
    expectTypeOf(retried).toEqualTypeOf<Promise<number>>();
  });

  it('has a signal, a clock and meta', () => {
    expectTypeOf(context.signal).toEqualTypeOf<AbortSignal>();
    expectTypeOf(context.sleep(1)).toEqualTypeOf<Promise<void>>();
    expectTypeOf(context.meta.triggerId).toEqualTypeOf<string>();
    expectTypeOf(context.meta.key).toEqualTypeOf<string | number | undefined>();
  });
});

describe('the trigger object', () => {
  it('types `setCondition`', () => {
    trigger.setCondition('unread', 1);
    trigger.setCondition('unread', null);
    // @ts-expect-error wrong value
    trigger.setCondition('unread', 'one');
    // @ts-expect-error misspelt condition
    trigger.setCondition('unraed', 1);
  });

  it('types action channels', () => {
    trigger.action('toggle').subscribe((on) => expectTypeOf(on).toEqualTypeOf<boolean>());
    // @ts-expect-error wrong payload
    trigger.action('show').subscribe((count: number) => count);
    // @ts-expect-error misspelt action
    trigger.action('shwo');
  });

  it('can be adopted beside triggers of other schemas', () => {
    const other = createTrigger<{ events: { ping: void } }>({ id: 'a', events: ['ping'], handler });
    createRuntime({ triggers: [trigger, other] }).adopt([trigger, other]);
    // @ts-expect-error neither a list nor 'all'
    createRuntime({ triggers: 'every' });
  });
});

describe('the runtime', () => {
  const runtime = createRuntime();

  it('types an emitter by its trigger', () => {
    expectTypeOf(runtime.emitter(trigger, 'message')).parameters.toEqualTypeOf<[string]>();
    expectTypeOf(runtime.emitter(trigger, 'closed')).parameters.toEqualTypeOf<[]>();
    // @ts-expect-error misspelt event
    runtime.emitter(trigger, 'mesage');
  });

  it('fires any name while `Register` is not augmented', () => {
    runtime.fire('anything');
    runtime.fire('signed-in', 42);
    runtime.fireSync(String(Math.random()), { any: 'payload' });
    // @ts-expect-error a name is a string
    runtime.fire(1);
  });
});
