import { vi } from 'vitest';
import { openStore } from '../../src/store/open.ts';
import type { Change, Job, JobResult, Store, Subscription } from '../../src/types/store.ts';
import type { StoreLocation } from './postgres.ts';

export const origin = { traceId: 'trace' };
export const done: JobResult = { status: 'done' };

export async function open(location: StoreLocation, errors: unknown[] = []): Promise<Store> {
  return openStore({ ...location, onError: (error) => errors.push(error) });
}

export function subscription(topic: string, rest: Partial<Subscription> = {}): Subscription {
  return {
    key: topic,
    stepName: `Step ${topic}`,
    topic,
    fifo: false,
    maxRetries: 3,
    retryDelayMs: 10,
    visibilityTimeoutSeconds: 30,
    delaySeconds: 0,
    concurrency: 10,
    ...rest,
  };
}

export const range = (length: number) => Array.from({ length }, (_, index) => index);

export const until = <T>(check: () => T | Promise<T>) =>
  vi.waitFor(check, { timeout: 25_000, interval: 20 });

export function send(store: Store, topic: string, ...values: unknown[]) {
  return store.commit({ origin, messages: values.map((data) => ({ topic, data })) });
}

export function increment(group: string, id = 'count', space = '') {
  const apply = (count: unknown) => Number(count) + 1;
  return { type: 'update', space, group, id, apply } as const;
}

/** Consumes a queue and keeps each job it is given. */
export function collect(
  store: Store,
  key: string,
  work: (job: Job) => JobResult | Promise<JobResult> = () => done,
) {
  const jobs: Job[] = [];
  const stop = store.consume(key, async (job) => {
    jobs.push(job);
    return work(job);
  });
  return { jobs, stop, data: () => jobs.map(({ data }) => data) };
}

/** Watches a group and keeps what it is told. */
export async function follow(store: Store, space: string, group: string) {
  const snapshots: unknown[][] = [];
  const changes: Change[] = [];
  const stop = await store.watch(space, group, {
    onSnapshot: ({ items }) => snapshots.push(items.map(({ value }) => value)),
    ready: async () => {},
    onBroken() {},
    onChange: (change) => changes.push(change),
  });
  return { snapshots, changes, stop, values: () => changes.map(({ newValue }) => newValue) };
}

export function gate() {
  let release!: () => void;
  const released = new Promise<void>((resolve) => (release = resolve));
  return { released, release };
}
