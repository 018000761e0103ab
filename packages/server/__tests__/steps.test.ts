import { z } from 'zod';
import { describeAtomicRuns } from './step-suites/atomic.ts';
import { describeChangeTriggers } from './step-suites/changes.ts';
import { describeContext } from './step-suites/context.ts';
import { describeCron } from './step-suites/cron.ts';
import { describeFlatForm } from './step-suites/flat-form.ts';
import { describeItems } from './step-suites/items.ts';
import { describePages } from './step-suites/pages.ts';
import { describeQueues } from './step-suites/queues.ts';
import { describeSending } from './step-suites/sending.ts';
import { describeTimeouts } from './step-suites/timeouts.ts';
import { describeOnBothStores } from './support/postgres.ts';
import { useHost } from './support/steps.ts';

const streams = [
  { name: 'open', canSubscribe: () => true },
  { name: 'scores', schema: z.object({ points: z.number().max(10) }) },
  { name: 'slow', schema: z.object({ ok: z.boolean() }).refine(async ({ ok }) => ok) },
];

// The suites share one server per store, which is why they are not test files of their own.
describeOnBothStores('steps', (store) => {
  const host = useHost(store, { streams, dev: true });
  describeItems(host);
  describeQueues(host);
  describeAtomicRuns(host);
  describeChangeTriggers(host);
  describeCron(host);
  describeContext(host);
  describePages(host);
  describeSending(host);
  describeFlatForm(host);
  describeTimeouts(host);
});
