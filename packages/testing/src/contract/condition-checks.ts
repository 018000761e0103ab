import { createRuntime, createTrigger } from '@triggery/core';
import { changeState, expectSame, INITIAL_STATE, type Checks } from './check.ts';
import type { ConditionAdapterSetup, ContractSchema, ContractState } from './setup.ts';

async function mountAdapter<Store>(setup: ConditionAdapterSetup<Store>) {
  const errors: unknown[] = [];
  const runtime = createRuntime({ inspector: true, onError: (error) => errors.push(error) });
  const seen = { renders: 0, values: [] as unknown[], selected: [] as ContractState[] };
  const trigger = createTrigger<ContractSchema>(
    {
      id: 'adapter-contract',
      events: ['read', 'pass'],
      required: ['count'],
      handler({ event, conditions }) {
        if (event.name === 'read') seen.values.push(conditions.count);
      },
    },
    runtime,
  );
  const store = setup.createStore(INITIAL_STATE);
  const host = await setup.mount(runtime, () => {
    seen.renders += 1;
    setup.useAdapter(trigger, 'count', store, ({ count, label }) => {
      seen.selected.push({ count, label });
      return count;
    });
  });

  let mounted = true;
  return {
    seen,
    trigger,
    change: (changes: Partial<ContractState>) => changeState(setup, store, changes),
    fire(name: 'read' | 'pass'): void {
      runtime.fireSync<string>(name);
      if (errors.length > 0) throw errors[0];
    },
    async unmount(): Promise<void> {
      if (!mounted) return;
      mounted = false;
      await host.unmount();
    },
  };
}

type Mounted = Awaited<ReturnType<typeof mountAdapter>>;

export function conditionChecks<Store>(setup: ConditionAdapterSetup<Store>): Checks {
  const whileMounted = (check: (adapter: Mounted) => Promise<void>) => async () => {
    const adapter = await mountAdapter(setup);
    try {
      await check(adapter);
    } finally {
      await adapter.unmount();
    }
  };

  return {
    'a store change does not re-render the host': whileMounted(async ({ seen, change }) => {
      expectSame('"the host has rendered"', seen.renders > 0, true);
      const before = seen.renders;
      await change({ count: 2 });
      expectSame('the number of renders after a change', seen.renders - before, 0);
    }),

    'the next run sees a change': whileMounted(async ({ seen, change, fire }) => {
      fire('read');
      await change({ count: 2 });
      fire('read');
      expectSame('the values that runs read', seen.values, [1, 2]);
    }),

    'unmounting removes the condition': whileMounted(async ({ trigger, fire, unmount }) => {
      fire('read');
      expectSame('the status of a run while mounted', trigger.inspect()?.status, 'fired');
      await unmount();
      fire('read');
      expectSame(
        'the reason for skipping after unmount',
        trigger.inspect()?.reason,
        'missing-required-condition:count',
      );
    }),

    'the selector gets the state, and only on a read': whileMounted(
      async ({ seen, change, fire }) => {
        const next = { count: 2, label: 'second' };
        await change(next);
        fire('pass');
        expectSame("the selector's arguments before any read", seen.selected, []);
        fire('read');
        expectSame("the selector's arguments after one read", seen.selected, [next]);
      },
    ),
  };
}
