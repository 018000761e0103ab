// Checks and hints for mistakes in code, which show on its first run. A production build leaves them out.
import { nearestName } from '@triggery/core/internal';
import { appError, expectValid } from './errors.ts';
import type { Activation, AppState } from './state.ts';
import type { App, AppOptions } from './types/app.ts';
import type { Feature, FeatureConfig, FeatureContext } from './types/feature.ts';
import type { Token } from './types/tokens.ts';
import { describeFeaturesOff, warnOfMisspeltConfig, watchServiceUse } from './warnings.ts';

declare const process: { env: { NODE_ENV?: string } };

function expectName(name: unknown, subject: string): void {
  expectValid(name && typeof name === 'string', subject, 'a non-empty string');
}

function expectDuration(ms: unknown, subject: string): void {
  expectValid(ms === undefined || (typeof ms === 'number' && ms >= 0), subject, '0 or more');
}

function expectFunction(value: unknown, subject: string): void {
  expectValid(typeof value === 'function', subject, 'a function');
}

function expectToken(value: unknown, kind: Token['kind'], maker: string): void {
  const token = value as Token | undefined;
  if (token?.kind === kind) return;
  const given = token?.kind ? `the ${token.kind} "${token.name}"` : typeof value;
  throw appError(`Expected a ${kind}, but got ${given}. Pass what ${maker}() returns.`);
}

const expectService = (value: unknown): void => expectToken(value, 'service', 'defineService');
const expectCommand = (value: unknown): void => expectToken(value, 'command', 'defineCommand');
const expectRegistry = (value: unknown): void => expectToken(value, 'registry', 'defineRegistry');

function expectPath(path: unknown): void {
  expectValid(typeof path === 'string', "A setting's path", 'a string, such as "api.url"');
}

type Member = (...args: unknown[]) => unknown;

/** Puts a check in front of each of these members. */
function checkArguments<Target>(
  target: Target,
  byMember: { [Name in keyof Target]?: Member },
): void {
  const members = target as Record<string, Member>;
  for (const [name, check] of Object.entries(byMember as Record<string, Member>)) {
    const member = members[name]!;
    members[name] = (...args) => {
      check(...args);
      return member(...args);
    };
  }
}

export function isFeature(value: unknown): value is Feature {
  return (value as Partial<Feature> | undefined)?.kind === 'feature';
}

const checks = {
  featuresOff: describeFeaturesOff,
  configKeys: warnOfMisspeltConfig,
  suggestion(name: string, known: Iterable<string>, asker?: string): string | undefined {
    const others = [...known].filter((other) => other !== asker);
    const nearest = nearestName(`${name}`, others);
    return nearest && ` Did you mean "${nearest}"?`;
  },
  token(kind: string, name: string): void {
    expectName(name, `A ${kind}'s name`);
  },
  feature(given: FeatureConfig): void {
    const { id, dependsOn = [], triggers = [], optional = false, config } = given;
    const field = (name: string): string => `Feature "${id}": "${name}"`;
    expectName(id, field('id'));
    const areIds = Array.isArray(dependsOn) && dependsOn.every((each) => typeof each === 'string');
    expectValid(areIds, field('dependsOn'), 'an array of ids');
    const areTriggers = Array.isArray(triggers) && triggers.every((trigger) => trigger?.enable);
    expectValid(areTriggers, field('triggers'), 'an array of triggers');
    expectValid(typeof optional === 'boolean', field('optional'), 'true or false');
    expectValid(!config || config['~standard'], field('config'), 'a Standard Schema');
    for (const hook of ['when', 'setup', 'ready', 'dispose'] as const) {
      if (given[hook] !== undefined) expectFunction(given[hook], field(hook));
    }
  },
  app({ features, lazy = {}, config, stopTimeout }: AppOptions): void {
    expectValid(Array.isArray(features), '"features"', 'an array');
    const areObjects = [config].flat().every((layer) => !layer || typeof layer === 'object');
    expectValid(areObjects, '"config"', 'an object, or an array of objects');
    expectDuration(stopTimeout, '"stopTimeout"');
    for (const [id, source] of Object.entries(lazy)) {
      const valid = typeof source?.load === 'function' && Array.isArray(source.on ?? []);
      expectValid(valid, `Lazy feature "${id}"`, '{ load, on?: [events] }');
    }
  },
  loaded({ id }: FeatureConfig, expectedId: string): void {
    expectValid(id === expectedId, `The id "${id}"`, `"${expectedId}"`);
  },
  received(feature: unknown): void {
    expectValid(isFeature(feature), 'A feature', 'made by defineFeature()');
  },
  appMembers(app: App): void {
    checkArguments(app, {
      get: expectService,
      tryGet: expectService,
      run: expectCommand,
      list: expectRegistry,
      resolve: expectRegistry,
      setting: expectPath,
      watch(registry, listener) {
        expectRegistry(registry);
        expectFunction(listener, 'A watcher');
      },
    });
  },
  contextMembers(context: FeatureContext, app: AppState, activation: Activation): void {
    const checkUse = watchServiceUse(app, activation);
    checkArguments(context, {
      setting: expectPath,
      provide: expectService,
      get(service) {
        expectService(service);
        checkUse(service as Token);
      },
      run: expectCommand,
      handle(command, handler, options) {
        expectCommand(command);
        const subject = `Command "${(command as Token).name}"`;
        expectFunction(handler, `${subject}: the handler`);
        expectDuration((options as { timeout?: unknown })?.timeout, `${subject}: "timeout"`);
      },
      add(registry, id) {
        expectRegistry(registry);
        expectValid(typeof id === 'string', 'The id in add(registry, id, item)', 'a string');
      },
      onDispose: (callback) => expectFunction(callback, 'The argument of onDispose'),
    });
  },
};

/**
 * Keep this exact form: a bundler that defines NODE_ENV reduces it to nothing and drops the code
 * above, and the catch serves hosts that have no `process`.
 */
export function checksUnlessProduction(): typeof checks | undefined {
  try {
    if (process.env.NODE_ENV !== 'production') return checks;
  } catch {
    return checks;
  }
}
