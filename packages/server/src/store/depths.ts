import type { QueueDepth } from '../types/store.ts';
import { type Sql, select } from './database.ts';
import { JOB_TABLE } from './layout.ts';
import { type Route, withFormerRoute } from './subscriptions.ts';

/** How many jobs each subscription has, in the order of `routes`. */
export async function measureDepths(sql: Sql, routes: readonly Route[]): Promise<QueueDepth[]> {
  if (routes.length === 0) return [];
  const queuesOf = (route: Route) => withFormerRoute(route).map(({ queue }) => queue);
  const rows = await select<{ name: string; waiting: number; active: number; age: number | null }>(
    sql,
    `SELECT name, count(*) FILTER (WHERE state < 'active')::int AS waiting,
       count(*) FILTER (WHERE state = 'active')::int AS active,
       extract(epoch FROM now() - min(start_after) FILTER (WHERE state < 'active'))::float8 AS age
     FROM ${JOB_TABLE} WHERE name = ANY($1::text[]) GROUP BY name`,
    [routes.flatMap(queuesOf)],
  );
  const counts = new Map(rows.map((row) => [row.name, row]));
  return routes.map((route) => {
    const { stepName, topic } = route;
    const depth = { stepName, topic, waiting: 0, active: 0, ageSeconds: 0 };
    for (const queue of queuesOf(route)) {
      depth.waiting += counts.get(queue)?.waiting ?? 0;
      depth.active += counts.get(queue)?.active ?? 0;
      depth.ageSeconds = Math.max(depth.ageSeconds, counts.get(queue)?.age ?? 0);
    }
    return depth;
  });
}
