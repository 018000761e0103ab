import { oneTrigger, type Library } from '../libraries/library.ts';
import {
  queueWorkload,
  scheduledWorkload,
  syncWorkload,
  takeLatestWorkload,
  type Workload,
} from './workloads.ts';

export interface Row {
  title: string;
  create(library: Library): Workload;
}

export const rows = {
  single: {
    title: 'One trigger, a condition and an action',
    create: ({ sync }) => syncWorkload((app) => sync(app, oneTrigger)),
  },
  'many-events': {
    title: '100 events, a trigger each',
    create: ({ sync }) => syncWorkload((app) => sync(app, { events: 100, triggersPerEvent: 1 })),
  },
  'fan-out': {
    title: 'One event to 10 triggers',
    create: ({ sync }) =>
      syncWorkload((app) => sync(app, { events: 1, triggersPerEvent: 10 }), {
        triggers: 10,
        size: 100,
      }),
  },
  scheduled: {
    title: 'Bursts of 1,000 scheduled fires',
    create: ({ scheduled }) => scheduledWorkload(scheduled, 1_000),
  },
  'take-latest': {
    title: 'Async take-latest, bursts of 10',
    create: ({ takeLatest }) => takeLatestWorkload(takeLatest, 10),
  },
  queue: {
    title: 'Async queue, bursts of 100',
    create: ({ queue }) => queueWorkload(queue, 100),
  },
} satisfies Record<string, Row>;

export type RowName = keyof typeof rows;
