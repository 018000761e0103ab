/** What the panel reads of a feature. Spelt out, so that `@triggery/features` need not be installed. */
export interface DescribedFeature {
  readonly id: string;
  readonly version?: string | undefined;
  readonly state: 'off' | 'loading' | 'starting' | 'on' | 'stopping' | 'failed';
  readonly reason?: string | undefined;
  readonly dependsOn: readonly string[];
  readonly setupMs?: number | undefined;
  readonly triggers: readonly string[];
  readonly services: readonly string[];
  readonly commands: readonly string[];
  readonly items: readonly { readonly registry: string; readonly id: string }[];
}

export interface DescribedApp {
  describe(): { readonly features: readonly DescribedFeature[] };
}

/** A feature's lists of names that are not empty, each with its heading. */
export function partsOf(feature: DescribedFeature): [heading: string, names: readonly string[]][] {
  return Object.entries({
    'Depends on': feature.dependsOn,
    Triggers: feature.triggers,
    Services: feature.services,
    Commands: feature.commands,
    Items: feature.items.map(({ registry, id }) => `${registry}/${id}`),
  }).filter(([, names]) => names.length);
}

export function matchesFeature(feature: DescribedFeature, filter: string): boolean {
  const words = [feature.id, feature.state, ...partsOf(feature).flatMap(([, names]) => names)];
  return words.some((word) => word.toLowerCase().includes(filter.trim().toLowerCase()));
}
