import type { Handling } from './parts/commands.ts';
import { reasonOf } from './reason.ts';
import type { AppState, Entry, Offer } from './state.ts';
import type { FeatureDescription } from './types/app.ts';
import type { Token } from './types/tokens.ts';

export function describeFeature(app: AppState, entry: Entry): FeatureDescription {
  const { running } = entry;
  const feature = running?.plan.feature ?? entry.feature;
  const liveState = (running ?? entry.activation)?.state ?? (entry.loading && 'loading');
  const offersOf = (kind: Token['kind']): Offer[] =>
    running?.offers.filter((offer) => offer.kind === kind) ?? [];
  return {
    id: entry.id,
    version: feature?.version,
    state: liveState ?? (entry.failure ? 'failed' : 'off'),
    reason: liveState ? undefined : reasonOf(app, entry),
    dependsOn: feature?.dependsOn ?? [],
    setupMs: running?.setupMs,
    triggers: feature?.triggers.map(({ id }) => id) ?? [],
    services: offersOf('service').map(({ id }) => id),
    commands: offersOf('command').map(({ id }) => id),
    timeouts: Object.fromEntries(
      offersOf('command')
        .map(({ id, value }) => [id, (value as Handling)[1]] as const)
        .filter(([, timeout]) => timeout < Infinity),
    ),
    items: offersOf('registry').map(({ name, id }) => ({ registry: name, id })),
  };
}
