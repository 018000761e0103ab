import { beforeAll, describe, expect, it } from 'vitest';
import { follow, until } from '../support/http.ts';
import { range } from '../support/processes.ts';

export function describeSnapshots(site) {
  describe('a snapshot of several batches', () => {
    const news = () => site.server.streams.news;
    const ids = range(0, 2100).map(String);
    beforeAll(async () => {
      await site.server.reload({
        steps: [],
        streams: [{ name: 'news', canSubscribe: () => true }],
      });
      await Promise.all(ids.map((id) => news().set('long', id, 'old')));
    });

    it('is one event', async () => {
      const { events } = await follow(`${site.url}/streams/news/long`);
      const items = ids.map((id) => ({ id, data: 'old' }));
      await until(() => expect(events).toEqual([{ type: 'snapshot', items }]));
    });

    it('waits for a slow reader, who then hears of all that changed meanwhile', async () => {
      const response = await site.call('/streams/news/long');
      await news().set('long', '0', 'new');
      await news().delete('long', '2000');
      await news().set('long', 'added', 'new');

      let received = '';
      for await (const piece of response.body.pipeThrough(new TextDecoderStream())) {
        received += piece;
        if (received.includes('"create"')) break;
      }
      const [snapshot, ...changes] = received.match(/(?<=^data: ).*/gm).map((it) => JSON.parse(it));
      expect(snapshot.items.map(({ id }) => id)).toEqual(ids.filter((id) => id !== '2000'));
      expect(changes.map(({ type, id }) => `${type} ${id}`)).toEqual([
        'update 0',
        'delete 2000',
        'create added',
      ]);
    });
  });
}
