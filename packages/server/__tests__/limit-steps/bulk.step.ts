import { randomBytes } from 'node:crypto';
import { http, step } from '@triggery/server';

interface Task {
  count: number;
  characters: number;
  group?: string;
  stream?: string;
  /** Every write goes to this item, and waits for the one before. */
  id?: string;
  topic?: 'backlog';
}

const BYTES_AT_ONCE = 1_000_000;

/** Random, so that the database cannot compress it. */
const textOf = (characters: number) => randomBytes(characters * 0.75).toString('base64');

export const { config, handler } = step(
  { name: 'Bulk', triggers: [http('POST', '/bulk')], enqueues: ['backlog'] },
  async ({ body }, { state, streams, enqueue }) => {
    const { count, characters, group = '', stream, id, topic } = body as Task;
    const items = stream ? streams[stream]! : state;
    const writeOne = (index: number) =>
      topic
        ? enqueue({ topic, data: textOf(characters) })
        : items.set(group, id ?? String(index), textOf(characters));
    const atOnce = id ? 1 : Math.ceil(BYTES_AT_ONCE / characters);
    for (let from = 0; from < count; from += atOnce) {
      const length = Math.min(atOnce, count - from);
      await Promise.all(Array.from({ length }, (_, offset) => writeOne(from + offset)));
    }
  },
);
