// One server per store serves all these suites, as an embedded store takes seconds to open.
import { describeEventStreams } from './http/event-streams.ts';
import { describeOpenApi } from './http/openapi.ts';
import { describeRequests } from './http/requests.ts';
import { describeResponses } from './http/responses.ts';
import { describeSnapshots } from './http/snapshots.ts';
import { describeStreaming } from './http/streaming.ts';
import { serverFor } from './support/http.ts';
import { describeOnBothStores } from './support/postgres.ts';

describeOnBothStores('HTTP', (store) => {
  const site = serverFor(store, { openapi: true, limits: { maxOpenStreams: 3 } });
  describeRequests(site);
  describeResponses(site);
  describeStreaming(site);
  describeEventStreams(site);
  describeSnapshots(site);
  describeOpenApi(site);
});
