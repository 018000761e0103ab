import type { Job as BossJob } from 'pg-boss';
import { parsingOverhead } from '../parsed-size.ts';
import type { Job, Origin } from '../types/store.ts';
import type { Contents, Envelope } from './outbox.ts';
import type { Route } from './subscriptions.ts';

export type FetchedJob = Pick<BossJob<Envelope>, 'id' | 'retryCount' | 'data'> & {
  readonly bytes: number;
};

/** A job that this process holds. pg-boss acts on it only while `id` and `retryCount` both match. */
export class Delivery implements Job {
  readonly id: string;
  readonly retryCount: number;
  readonly attempt: number;
  readonly size: number;
  readonly weight: number;
  readonly data: unknown;
  readonly origin: Origin;
  readonly envelope: Envelope;
  readonly route: Route;
  /** While `settling`, the job may be gone from the queue through our own doing. */
  status: 'held' | 'settling' | 'acknowledged' | 'lost' = 'held';
  /** The latest commit that was to acknowledge it. */
  commit: Promise<unknown> | undefined;
  readonly fetchedAt = performance.now();
  renewedAt = this.fetchedAt;
  loss: Error | undefined;
  onLost: ((loss: Error) => void) | undefined;

  constructor(route: Route, job: FetchedJob) {
    const { data, origin } = JSON.parse(job.data.json) as Contents;
    this.id = job.id;
    this.retryCount = job.retryCount;
    this.attempt = job.retryCount + 1;
    this.size = job.bytes;
    this.weight = job.bytes + parsingOverhead(job.data.json);
    this.data = data;
    this.origin = origin;
    this.envelope = job.data;
    this.route = route;
  }

  /** How many of its deliveries ended with no result, because a process died or stalled. */
  get interruptions(): number {
    return this.retryCount - this.envelope.failures;
  }

  get strikes(): number {
    return this.envelope.strikes ?? 0;
  }

  lose(): void {
    this.status = 'lost';
    this.loss ??= new Error(
      'This job was not renewed within its visibilityTimeout, so it will run again.',
    );
    this.onLost?.(this.loss);
  }
}
