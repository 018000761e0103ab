import type { QueueDepth } from '../types/store.ts';
import { type Sql, select } from './database.ts';
import { JOB_TABLE } from './layout.ts';
import { type Route, withFormerRoute } from './subscriptions.ts';

/** How many jobs each subscription has, in the order of `routes`. */
export async function measureDepths(sql: Sql, routes: readonly Route[]): Promise<QueueDepth[]> {
  if (routes.length === 0) return [];
  const queuesOf = (route: Route) => withFormerRoute(route).map(({ queue }) => queue);
  const rows = await select<{ name: string; waiting: number; active: number }>(
    sql,
    `SELECT name, count(*) FILTER (WHERE state < 'active')::int AS waiting,
       count(*) FILTER (WHERE state = 'active')::int AS active
     FROM ${JOB_TABLE} WHERE name = ANY($1::text[]) GROUP BY name`,
    [routes.flatMap(queuesOf)],
  );
  const counts = new Map(rows.map((row) => [row.name, row]));
  return routes.map((route) => {
    const depth = { stepName: route.stepName, topic: route.topic, waiting: 0, active: 0 };
    for (const queue of queuesOf(route)) {
      depth.waiting += counts.get(queue)?.waiting ?? 0;
      depth.active += counts.get(queue)?.active ?? 0;
    }
    return depth;
  });
}
