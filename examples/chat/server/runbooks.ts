import type { Runbook } from '../src/model.ts';

export const runbooks: Runbook[] = Object.entries({
  'Roll back a release': 'Redeploy the last good tag, then freeze the pipeline.',
  'Roll out a feature flag': 'Start at 1%, watch the error rate, double every hour.',
  'Rotate API keys': 'Issue the new key, deploy it, then revoke the old one.',
  'Restart a stuck worker': 'Drain its queue first, so that no job runs twice.',
  'Restore a database backup': 'Restore to a new instance and compare row counts.',
  'Fail over the database': 'Promote the replica with the least lag.',
  'Renew a certificate': 'Request it, install it, then reload the proxy.',
  'Clear the build cache': 'Bump the cache key and run the pipeline again.',
  'Quarantine a flaky test': 'Tag it, open a ticket, and keep it running nightly.',
  'Free disk space': 'Prune old images, then rotate the logs.',
  'Scale the web tier': 'Add two instances at a time until latency settles.',
  'Declare an incident': 'Pick a lead, open a channel, update the status page.',
}).map(([title, summary]) => ({ title, summary }));
