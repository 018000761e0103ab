import { queue, step } from '@triggery/server';
import { TOPICS } from './topics.ts';

export const { config, handler } = step(
  { name: 'Receive', triggers: TOPICS.map((topic) => queue(topic)), atomic: true },
  async (data, { state, trigger }) => {
    const { id, value } = data as { id: string; value: unknown };
    await state.set('received', id, { topic: trigger.topic, value });
  },
);
