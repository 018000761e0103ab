import { queue, step } from '@triggery/server';
import { increment, quickRecovery } from './common.ts';

export const { config, handler } = step(
  {
    name: 'Follow',
    triggers: [queue('counted', { infrastructure: { queue: quickRecovery } })],
    atomic: true,
  },
  (_job, ctx) => ctx.state.update('followed', 'total', increment),
);
