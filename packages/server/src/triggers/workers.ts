import type { Runner } from '../run/runner.ts';
import type { Services } from '../run/session.ts';
import { startTicking } from './cron.ts';
import { workJob } from './jobs.ts';
import type { Feed } from './subscriptions.ts';

export interface Workers {
  /** Works these queues and watches their schedules, also through an outage of the store. */
  start(feeds: readonly Feed[]): Promise<void>;
  /** Takes no more jobs or ticks, and waits for those in hand. */
  stop(): Promise<void>;
}

export function createWorkers(services: Services, runner: Runner): Workers {
  const stops: (() => Promise<void>)[] = [];
  return {
    async start(feeds) {
      for (const feed of feeds) {
        const { trigger, subscription } = feed;
        stops.push(services.store.consume(subscription.key, (job) => workJob(runner, feed, job)));
        if (trigger.type === 'cron')
          stops.push(await startTicking(services, trigger, subscription));
      }
    },
    async stop() {
      await Promise.all(stops.splice(0).map((stop) => stop()));
    },
  };
}
