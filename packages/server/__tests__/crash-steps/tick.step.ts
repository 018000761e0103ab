import { cron, step } from '@triggery/server';
import { increment } from './common.ts';

export const { config, handler } = step(
  { name: 'Tick', triggers: [cron('* * * * * *')] },
  (_input, ctx) => ctx.state.update('ticks', 'total', increment),
);
