import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { http, state, step, type Items } from '../../src/index.ts';
import { range } from '../support/stores.ts';
import { until, type Host } from '../support/steps.ts';

async function pagesOf(items: Items, group: string, limit?: number) {
  const pages = [];
  let after: string | null = null;
  do {
    const page = await items.page(group, { limit, after });
    pages.push(page.items);
    after = page.next;
  } while (after !== null);
  return pages;
}

const fill = (items: Items, group: string, count: number, value: unknown = 0) =>
  Promise.all(range(count).map((index) => items.set(group, `i${index}`, value)));

export function describePages(host: Host) {
  async function atomically(work) {
    let result;
    await host.load(
      step({ name: 'Page', triggers: [http('POST', '/page')], atomic: true }, async (_, ctx) => {
        result = await work(ctx.state);
      }),
    );
    expect((await host.post('/page')).status).toBe(204);
    return result;
  }

  describe('page', () => {
    it.each(['state', 'a stream'])('walks a group of %s in order of creation', async (kind) => {
      await host.load();
      const items = kind === 'state' ? host.server.state : host.server.streams.paged!;
      expect(await items.page('paged')).toEqual({ items: [], next: null });
      for (const id of ['z', 'a', 'm', 'b']) await items.set('paged', id, { id });
      await items.set('paged', 'z', null);
      const entry = (id: string) => ({ id, value: { id } });
      expect(await pagesOf(items, 'paged', 2)).toEqual([
        [{ id: 'z', value: null }, entry('a')],
        [entry('m'), entry('b')],
      ]);
    });

    it('misses no item that stays while others come and go', async () => {
      const { state } = host.server;
      await fill(state, 'moving', 4);
      const { next } = await state.page('moving', { limit: 2 });
      await state.delete('moving', 'i0');
      await state.delete('moving', 'i1');
      await state.set('moving', 'a', 0);
      const { items } = await state.page('moving', { after: next });
      expect(items.map(({ id }) => id)).toEqual(['i2', 'i3', 'a']);
    });

    it('has 100 items by default, and fewer if they are large', async () => {
      const { state } = host.server;
      await fill(state, 'many', 101);
      await fill(state, 'heavy', 4, 'x'.repeat(900_000));
      expect((await pagesOf(state, 'many')).map(({ length }) => length)).toEqual([100, 1]);
      expect((await pagesOf(state, 'heavy')).map(({ length }) => length)).toEqual([3, 1]);
    });

    it.each([
      [{ limit: 0 }, '"limit" must be'],
      [{ limit: 1001 }, '"limit" must be'],
      [{ limit: 1.5 }, '"limit" must be'],
      [{ after: 'i3' }, 'the "next" of an earlier page'],
      [{ after: 3 }, 'the "next" of an earlier page'],
      [{ after: '+1' }, 'only in the atomic run'],
    ])('refuses %j', async (options, message) => {
      await expect(host.server.state.page('many', options)).rejects.toThrow(message);
    });

    it('shows an atomic run what list shows it, whatever it has written', async () => {
      const write = fc.tuple(
        fc.constantFrom('set', 'set', 'update', 'delete', 'clear'),
        fc.constantFrom('i0', 'i1', 'i2', 'n0', 'n1', 'n2'),
      );
      const cases = fc.tuple(fc.array(write, { maxLength: 8 }), fc.integer({ min: 1, max: 4 }));
      let groups = 0;
      await fc.assert(
        fc.asyncProperty(cases, async ([writes, limit]) => {
          const group = `drafted-${groups++}`;
          await fill(host.server.state, group, 3, {});
          const { pages, listed } = await atomically(async (state) => {
            for (const [index, [type, id]] of writes.entries()) {
              await state[type](group, id, { [type]: index });
            }
            return { pages: await pagesOf(state, group, limit), listed: await state.list(group) };
          });
          expect(pages.flat()).toEqual(listed.map((value) => ({ id: value.id, value })));
          expect(pages.every(({ length }) => length <= limit)).toBe(true);
        }),
        { seed: 18, numRuns: 25 },
      );
    });

    it('makes an atomic run start again if an item on the page has changed', async () => {
      await fill(host.server.state, 'contested', 1);
      const seen: unknown[] = [];
      await atomically(async (state) => {
        seen.push((await state.page('contested')).items[0].value);
        if (seen.length === 1) await host.server.state.set('contested', 'i0', 1);
      });
      expect(seen).toEqual([0, 1]);
    });
  });

  it('a clear of several batches tells a trigger of each item once', async () => {
    await host.load();
    await fill(host.server.state, 'cleared', 1100, 'old');
    const deleted: string[] = [];
    const watch = step({ name: 'Watch', triggers: [state({ namespace: 'cleared' })] }, (change) => {
      if (change.old_value === 'old' && change.new_value === null) deleted.push(change.item_id);
    });
    await host.load(watch);
    await Promise.all([
      host.server.state.clear('cleared'),
      host.server.state.set('cleared', 'i7', 'new'),
    ]);
    await until(() => expect(new Set(deleted).size).toBe(1100));
    await host.load();
    expect([deleted.length, await host.server.state.list('cleared')]).toEqual([1100, ['new']]);
  });
}
