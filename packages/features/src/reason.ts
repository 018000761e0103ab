import type { AppState, Entry } from './state.ts';

/** Why a feature is not on. */
export function reasonOf(app: AppState, entry: Entry): string {
  const { plan, failure, disabled, feature } = entry;
  if (failure) return failure;
  if (disabled) return 'disabled';
  if (!plan) return feature ? 'not started' : 'not loaded';
  if (!plan.allowed) return 'when() is false';
  const missing = plan.feature.dependsOn.find((id) => !app.entries.get(id)!.activation);
  return missing ? `needs "${missing}"` : 'starting';
}
