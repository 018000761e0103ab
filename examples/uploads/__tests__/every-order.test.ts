import { explore } from '@triggery/testing';
import { expect, test } from 'vitest';
import { loggedOut } from '../src/session.ts';
import { addFile, makeStore } from '../src/store.ts';
import { CHUNK_BYTES } from '../src/upload.trigger.ts';
import { cancelled, paused, resumed } from '../src/uploads.ts';

const file = new File([new Uint8Array(CHUNK_BYTES + 1)], 'two-chunks');

const clicks = {
  'a pause and a resume': (id) => [paused({ id }), resumed({ id })],
  'a cancel': (id) => [cancelled({ id })],
  'a logout': () => [loggedOut()],
};

test.each(Object.entries(clicks))(
  'around %s, every handle closes and only stored chunks count as sent',
  (_name, actionsFor) =>
    explore({ maxOrders: 500 }, async (world) => {
      const stored = new Set();
      let handles = 0;
      // A clean-up has 10 seconds for these two.
      const open = world.remote('open', () => handles++, { latency: 4000 });
      const close = world.remote('close', () => void handles--, { latency: 4000 });
      const write = world.remote('write', (offset) => void stored.add(offset), { mayFail: true });
      const store = makeStore({ open: () => open().then(() => ({ write, close })) }, world.runtime);
      const id = store.dispatch(addFile(file));
      const upload = () => store.getState().uploads[id];

      world.actor(
        'user',
        actionsFor(id).map((action) => () => store.dispatch(action)),
      );
      world.always(() =>
        expect(upload()?.sent ?? 0).toBeLessThanOrEqual(stored.size * CHUNK_BYTES),
      );
      await world.run();

      expect(handles).toBe(0);
      expect([undefined, 'done', 'failed']).toContain(upload()?.status);
      if (upload()?.status === 'done') expect(stored.size).toBe(2);
    }),
);
