import { describe, expect, it } from 'vitest';
import { state, step, stream } from '../../src/index.ts';
import { until, type Host } from '../support/steps.ts';

export function describeChangeTriggers(host: Host) {
  describe('state and stream triggers', () => {
    it('runs once per change of its namespace, in order', async () => {
      const seen: unknown[] = [];
      await host.load(
        step({ name: 'Watch', triggers: [state({ namespace: 'watched' })] }, (input) =>
          seen.push(input),
        ),
      );
      await host.server.state.set('other', 'x', 0);
      await host.server.streams.watched!.set('watched', 'x', 0);
      await host.server.state.set('watched', 'x', 1);
      await host.server.state.set('watched', 'x', 2);
      await host.server.state.clear('watched');

      const change = (old_value: unknown, value: unknown) => ({
        type: 'state',
        group_id: 'watched',
        item_id: 'x',
        key: 'x',
        old_value,
        new_value: value,
        value,
      });
      await until(() => expect(seen).toEqual([change(null, 1), change(1, 2), change(2, null)]));
    });

    it('applies its filter and its condition', async () => {
      const seen: unknown[] = [];
      const filter = { status: 'paid', 'to.lands': ['NL'] };
      const trigger = state<{ n: number }>({ filter }, ({ value }) => value!.n > 1);
      await host.load(
        step({ name: 'Paid', triggers: [trigger] }, ({ value }) => seen.push(value!.n)),
      );
      const paid = { status: 'paid', to: { lands: ['NL'] } };
      for (const value of [
        null,
        { ...paid, n: 1 },
        { ...paid, status: 'new', n: 2 },
        { ...paid, n: 3 },
      ]) {
        await host.server.state.set('filtered', 'x', value);
      }
      await until(() => expect(seen).toEqual([3]));
    });

    it('tells create, update and delete of a stream apart', async () => {
      const seen: unknown[] = [];
      const trigger = stream('news', { groupId: 'g', itemId: 'x' });
      await host.load(step({ name: 'News', triggers: [trigger] }, (input) => seen.push(input)));
      const news = host.server.streams.news!;
      await news.set('g', 'other', 0);
      await news.set('other', 'x', 0);
      await news.set('g', 'x', 1);
      await news.set('g', 'x', 2);
      await news.delete('g', 'x');

      const change = (type: string, data: number) => ({
        type: 'stream',
        timestamp: expect.any(Number),
        streamName: 'news',
        groupId: 'g',
        id: 'x',
        event: { type, data },
      });
      await until(() =>
        expect(seen).toEqual([change('create', 1), change('update', 2), change('delete', 2)]),
      );
    });

    it('feeds each of two like triggers of one step', async () => {
      const seen: number[] = [];
      const triggers = [state(({ key }) => key === 'a'), state(({ key }) => key === 'b')];
      await host.load(
        step({ name: 'Both', triggers }, (_, { trigger }) => seen.push(trigger.index)),
      );
      await host.server.state.set('both', 'b', 1);
      await until(() => expect(seen).toEqual([1]));
      await host.server.state.set('both', 'a', 1);
      await until(() => expect(seen).toEqual([1, 0]));
    });
  });
}
