// Checks for mistakes in code, which show on its first run. A production build leaves them out.
import { expectValid } from './errors.ts';
import type { AppOptions } from './types/app.ts';
import type { FeatureConfig } from './types/feature.ts';

declare const process: { env: { NODE_ENV?: string } };

function expectName(name: unknown, subject: string): void {
  expectValid(name && typeof name === 'string', subject, 'a non-empty string');
}

function expectDuration(ms: unknown, subject: string): void {
  expectValid(ms === undefined || (typeof ms === 'number' && ms >= 0), subject, '0 or more');
}

const checks = {
  token(kind: string, name: string): void {
    expectName(name, `A ${kind}'s name`);
  },
  feature(given: FeatureConfig): void {
    const { id, dependsOn = [], triggers = [], config } = given;
    const field = (name: string): string => `Feature "${id}": "${name}"`;
    expectName(id, field('id'));
    const areIds = Array.isArray(dependsOn) && dependsOn.every((each) => typeof each === 'string');
    expectValid(areIds, field('dependsOn'), 'an array of ids');
    const areTriggers = Array.isArray(triggers) && triggers.every((trigger) => trigger?.enable);
    expectValid(areTriggers, field('triggers'), 'an array of triggers');
    expectValid(!config || config['~standard'], field('config'), 'a Standard Schema');
    for (const hook of ['when', 'setup', 'ready', 'dispose'] as const) {
      expectValid(
        ['function', 'undefined'].includes(typeof given[hook]),
        field(hook),
        'a function',
      );
    }
  },
  app({ features, lazy = {}, stopTimeout }: AppOptions): void {
    expectValid(Array.isArray(features), '"features"', 'an array');
    expectDuration(stopTimeout, '"stopTimeout"');
    for (const [id, source] of Object.entries(lazy)) {
      const valid = typeof source?.load === 'function' && Array.isArray(source.on ?? []);
      expectValid(valid, `Lazy feature "${id}"`, '{ load, on?: [events] }');
    }
  },
  loaded({ id }: FeatureConfig, expectedId: string): void {
    expectValid(id === expectedId, `The id "${id}"`, `"${expectedId}"`);
  },
  command(name: string, handler: unknown, timeout: unknown): void {
    expectValid(typeof handler === 'function', `Command "${name}": the handler`, 'a function');
    expectDuration(timeout, `Command "${name}": "timeout"`);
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
