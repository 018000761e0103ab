import { checksUnlessProduction } from './misuse.ts';
import type { Feature, FeatureConfig } from './types/feature.ts';
import type { Command, Registry, Service } from './types/tokens.ts';

function token<Kind extends string>(kind: Kind, name: string): { kind: Kind; name: string } {
  checksUnlessProduction()?.token(kind, name);
  return { kind, name };
}

export function defineService<Value>(name: string): Service<Value> {
  return token('service', name);
}

export function defineCommand<Params = void, Result = void>(name: string): Command<Params, Result> {
  return token('command', name);
}

export function defineRegistry<Item>(name: string): Registry<Item> {
  return token('registry', name);
}

export function defineFeature<Config = unknown>(given: FeatureConfig<Config>): Feature<Config> {
  const { dependsOn = [], triggers = [] } = given;
  checksUnlessProduction()?.feature(given);
  return { ...given, kind: 'feature', dependsOn, triggers };
}
