import { describe, expect, it } from 'vitest';
import type { Host } from '../support/steps.ts';

function nested(levels: number): unknown {
  let value: unknown = 0;
  for (let level = 0; level < levels; level++) value = [value];
  return value;
}

export function describeItems(host: Host) {
  describe('state and streams', () => {
    it('sets, gets, deletes and clears', async () => {
      const { state } = host.server;
      expect(await state.get('pets', 'a')).toBeNull();
      expect(await state.set('pets', 'a', 0)).toEqual({ old_value: null, new_value: 0 });
      expect(await state.set('pets', 'a', false)).toEqual({ old_value: 0, new_value: false });
      expect(await state.get('pets', 'a')).toBe(false);
      expect(await state.delete('pets', 'a')).toBe(false);
      expect(await state.delete('pets', 'a')).toBeNull();
      await state.set('pets', 7 as never, 'seven');
      expect(await state.get('pets', '7')).toBe('seven');
      await state.clear('pets');
      expect(await state.list('pets')).toEqual([]);
    });

    it('lists values with a hidden id and data where they lack them', async () => {
      const { state } = host.server;
      await state.set('listed', 'a', { n: 1 });
      await state.set('listed', 'b', { id: 'own', data: 2 });
      const [a, b] = await state.list<{ id: string; data: { n: number } }>('listed');
      expect(JSON.stringify(a)).toBe('{"n":1}');
      expect([a.id, a.data.n, b.id, b.data]).toEqual(['a', 1, 'own', 2]);
      a.id = 'assigned';
      expect({ ...a }).toEqual({ n: 1, id: 'assigned' });
    });

    it.each([
      [undefined, { a: 1 }, { a: 1 }],
      [undefined, [], {}],
      [{ a: { b: 1 }, c: 1 }, { a: { d: 2 } }, { a: { d: 2 }, c: 1 }],
      [undefined, [{ type: 'increment', path: 'a.b', by: 2 }], { a: { b: 2 } }],
      [{}, [{ type: 'increment', path: 'toString' }], { toString: 1 }],
      [5, [{ type: 'decrement', path: '' }], 4],
      [5, [{ type: 'set', path: '', value: null }], null],
      [{ a: [1] }, [{ type: 'set', path: 'a.1', value: 2 }], { a: [1, 2] }],
      [{ a: { b: 1 } }, [{ type: 'merge', path: 'a', value: { c: 2 } }], { a: { b: 1, c: 2 } }],
      [{ a: { b: 1, c: 2 } }, [{ type: 'remove', path: 'a.b' }], { a: { c: 2 } }],
      [{ a: [1, 2] }, [{ type: 'remove', path: 'a.0' }], { a: [2] }],
      [{ a: [1] }, [{ type: 'remove', path: 'a.length' }], { a: [1] }],
      [{ a: 1 }, [{ type: 'remove', path: 'x.y' }], { a: 1 }],
    ])('updates %j with %j', async (before, change, after) => {
      const { state } = host.server;
      await (before === undefined ? state.delete('ops', 'x') : state.set('ops', 'x', before));
      const { new_value } = await state.update('ops', 'x', change as never);
      expect(JSON.stringify(new_value)).toBe(JSON.stringify(after));
      expect(JSON.stringify(await state.get('ops', 'x'))).toBe(JSON.stringify(after));
    });

    it.each([
      [{ type: 'set', path: '__proto__.x', value: 1 }, 'may not go through'],
      [{ type: 'set', path: 'a.constructor', value: 1 }, 'may not go through'],
      [{ type: 'remove', path: 'prototype' }, 'may not go through'],
      [{ type: 'append', path: 'a' }, 'must be one of set'],
      [{ type: 'set', value: 1 }, '"path" must be a string'],
      [{ type: 'set', path: 'a' }, 'needs a "value"'],
      [{ type: 'remove', path: '' }, 'use delete()'],
      [{ type: 'merge', value: 1 }, 'needs an object'],
      [{ type: 'merge', path: 'text', value: {} }, 'not an object'],
      [{ type: 'increment', path: 'n', by: NaN }, 'finite number'],
      [{ type: 'increment', path: 'huge', by: 1e308 }, 'not a finite number'],
      [{ type: 'increment', path: 'text' }, 'not a number'],
      [{ type: 'set', path: 'text.x', value: 1 }, 'a field of a string'],
      [{ type: 'set', path: 'list.999999999', value: 1 }, 'an index from 0 to 0'],
    ])('refuses %j, with the operations before it', async (op, message) => {
      const { state } = host.server;
      const value = { n: 1, text: 'a', list: [], huge: 1e308 };
      await state.set('refused', 'x', value);
      const ops = [{ type: 'increment', path: 'n' }, op];
      await expect(state.update('refused', 'x', ops as never)).rejects.toThrow(message);
      expect(await state.get('refused', 'x')).toEqual(value);
    });

    it('loses no concurrent update', async () => {
      const { state } = host.server;
      const add = () => state.update('sum', 'x', [{ type: 'increment', path: 'n' }]);
      await Promise.all(Array.from({ length: 100 }, add));
      expect(await state.get('sum', 'x')).toEqual({ n: 100 });
    });

    it('stores any JSON text whole, as it was at the call', async () => {
      const text = "\0 \ud800 '; -- \n";
      const value = JSON.parse(`{"__proto__":{"x":1},"text":${JSON.stringify(text)}}`);
      const expected = JSON.stringify(value);
      const written = host.server.state.set(text, text, value);
      value.text = 'changed';
      await written;
      expect(JSON.stringify(await host.server.state.get(text, text))).toBe(expected);
    });

    it('refuses what it cannot store, before writing', async () => {
      const { state } = host.server;
      const circular: unknown[] = [];
      circular.push(circular);
      const set = (value: unknown) => state.set('limits', 'x', value);
      await expect(state.get('limits', undefined as never)).rejects.toThrow(
        'id in state must be a string',
      );
      await expect(state.list(null as never)).rejects.toThrow('but it is null');
      await expect(state.update('limits', 'x', 1 as never)).rejects.toThrow(
        'an object or an array',
      );
      await expect(set(undefined)).rejects.toThrow('Use null');
      await expect(set(circular)).rejects.toThrow('cannot be stored as JSON');
      await expect(set('é'.repeat(600_000))).rejects.toThrow('limits.maxBodyBytes');
      await expect(set(nested(101))).rejects.toThrow('limits.maxDepth');
      await expect(set(nested(100_000))).rejects.toThrow('nests');
      expect(await state.list('limits')).toEqual([]);

      await set(nested(100));
      await set({ a: 'x'.repeat(600_000) });
      await expect(state.update('limits', 'x', { b: 'x'.repeat(600_000) })).rejects.toThrow(
        'too large',
      );
    });

    it('makes a stream on first use, apart from state and other streams', async () => {
      const { state, streams } = host.server;
      await streams.one!.set('apart', 'x', 1);
      expect(await streams.one!.list('apart')).toEqual([1]);
      expect(await streams.two!.list('apart')).toEqual([]);
      expect(await state.list('apart')).toEqual([]);
      expect(streams['']).toBeUndefined();
    });

    it("holds writes to a stream's schema", async () => {
      const [scores, slow] = [host.server.streams.scores!, host.server.streams.slow!];
      await scores.set('g', 'x', { points: 10 });
      await expect(scores.set('g', 'x', { points: 'many' })).rejects.toThrow(
        /stream "scores": points:/,
      );
      await expect(
        scores.update('g', 'x', [{ type: 'increment', path: 'points' }]),
      ).rejects.toThrow('points:');
      expect(await scores.get('g', 'x')).toEqual({ points: 10 });

      await slow.set('g', 'x', { ok: true });
      await expect(slow.set('g', 'x', { ok: false })).rejects.toThrow('does not match');
      await expect(slow.update('g', 'x', { ok: false })).rejects.toThrow('Use set()');
    });
  });
}
