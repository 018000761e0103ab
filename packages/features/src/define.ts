import { expectValid } from './errors.ts';
import type { Feature, FeatureConfig } from './types/feature.ts';
import type { Command, Registry, Service } from './types/tokens.ts';

function token<Kind extends string>(kind: Kind, name: string): { kind: Kind; name: string } {
  expectValid(name && typeof name === 'string', `A ${kind}'s name`, 'a non-empty string');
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
  const { id, dependsOn = [], triggers = [], config } = given;
  const check = (valid: unknown, field: string, expected: string): void =>
    expectValid(valid, `Feature "${id}": "${field}"`, expected);
  check(id && typeof id === 'string', 'id', 'a non-empty string');
  check(Array.isArray(dependsOn), 'dependsOn', 'an array');
  const areTriggers = Array.isArray(triggers) && triggers.every((trigger) => trigger?.enable);
  check(areTriggers, 'triggers', 'an array of triggers');
  check(!config || config['~standard'], 'config', 'a Standard Schema');
  return { ...given, kind: 'feature', dependsOn, triggers };
}

export function isFeature(value: unknown): value is Feature {
  return (value as Partial<Feature> | undefined)?.kind === 'feature';
}
