import { reasonOf } from './entries.ts';
import type { AppState, Entry } from './state.ts';
import type { FeatureDescription } from './types/app.ts';

export function describeFeature(app: AppState, entry: Entry): FeatureDescription {
  const { running } = entry;
  const feature = running?.plan.feature ?? entry.feature;
  const liveState = (running ?? entry.activation)?.state ?? (entry.loading && 'loading');
  return {
    id: entry.id,
    version: feature?.version,
    state: liveState ?? (entry.failure ? 'failed' : 'off'),
    reason: liveState ? undefined : reasonOf(app, entry),
    dependsOn: feature?.dependsOn ?? [],
    setupMs: running?.setupMs,
    triggers: feature?.triggers.map(({ id }) => id) ?? [],
    services: [...(running?.services ?? [])],
    commands: [...(running?.commands ?? [])],
    items: [...(running?.items ?? [])],
  };
}
