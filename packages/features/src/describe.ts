import { reasonOf } from './entries.ts';
import { ITEM } from './parts/registries.ts';
import type { AppState, Entry } from './state.ts';
import type { AppDescription, FeatureState } from './types/app.ts';

interface PartNames {
  services: string[];
  commands: string[];
  items: { registry: string; id: string }[];
}

function stateOf({ running, activation, loading, failure }: Entry): FeatureState {
  return (running ?? activation)?.state ?? (loading ? 'loading' : failure ? 'failed' : 'off');
}

export function describeApp(app: AppState): AppDescription {
  const entries = [...app.entries.values()];
  const names = entries.map((): PartNames => ({ services: [], commands: [], items: [] }));
  for (const [kind, { parts }] of app.tables) {
    for (const [id, { owner }] of parts) {
      const { services, commands, items } = names[owner.entry.position]!;
      if (kind === 'service') services.push(id);
      else if (kind === 'command') commands.push(id);
      else items.push({ registry: kind.slice(0, -ITEM.length), id });
    }
  }
  const features = entries.map((entry) => {
    const feature = entry.running?.plan.feature ?? entry.feature;
    const state = stateOf(entry);
    return {
      id: entry.id,
      version: feature?.version,
      state,
      reason: state === 'off' || state === 'failed' ? reasonOf(app, entry) : undefined,
      dependsOn: feature?.dependsOn ?? [],
      setupMs: entry.running?.setupMs,
      triggers: feature?.triggers.map(({ id }) => id) ?? [],
      ...names[entry.position]!,
    };
  });
  return { features };
}
