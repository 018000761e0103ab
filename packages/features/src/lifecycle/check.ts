import { announceChange } from '../changes.ts';
import { fieldOf, merge } from '../config.ts';
import { fail, failAt, receive, tolerate } from '../entries.ts';
import { appError } from '../errors.ts';
import { loadDefault } from '../lazy.ts';
import { checksUnlessProduction } from '../misuse.ts';
import type { AppState, Entry, Plan } from '../state.ts';
import type { Feature } from '../types/feature.ts';
import type { SchemaIssue } from '../types/standard-schema.ts';
import { inDependencyOrder } from './order.ts';

async function download(app: AppState, entry: Entry): Promise<void> {
  void announceChange(app);
  try {
    const feature = receive(app, await loadDefault(entry.lazy!.load));
    checksUnlessProduction()?.loaded(feature, entry.id);
    // A version that was added meanwhile is newer.
    entry.feature ??= feature;
  } catch (cause) {
    throw failAt(entry, 'load', cause);
  } finally {
    entry.loading = undefined;
    void announceChange(app);
  }
}

function dependencyOf({ entries }: AppState, entry: Entry, id: string): Entry {
  const dependency = entries.get(id);
  if (dependency) return dependency;
  const hint = checksUnlessProduction()?.suggestion(id, entries.keys(), entry.id) ?? '';
  throw fail(entry, `its dependency "${id}" is missing.${hint}`);
}

/** The roots and all that they depend on, loaded. A disabled one is left out: it may be broken. */
async function gather(app: AppState, roots: Entry[]): Promise<Map<Entry, Feature>> {
  const features = new Map<Entry, Feature>();
  const met = new Set<Entry>();
  const isNew = (entry: Entry): unknown => !entry.disabled && !met.has(entry) && met.add(entry);
  for (let wave = roots.filter(isNew); wave.length;) {
    await Promise.all(
      wave.map((entry) => entry.feature ?? (entry.loading ??= download(app, entry))),
    );
    const needed = wave.flatMap((entry) => {
      const feature = entry.feature!;
      try {
        const dependencies = feature.dependsOn.map((id) => dependencyOf(app, entry, id));
        features.set(entry, feature);
        return dependencies;
      } catch (error) {
        tolerate(app, feature, error);
        return [];
      }
    });
    wave = needed.filter(isNew);
  }
  return features;
}

function describeIssue(id: string, { path = [], message }: SchemaIssue): string {
  const keys = path.map((step) => String(typeof step === 'object' ? step.key : step));
  return `${[id, ...keys].join('.')}: ${message}`;
}

/** Gives the plan, or else the problems with the feature's config, one a line. */
async function draftPlan(app: AppState, entry: Entry, feature: Feature): Promise<Plan | string> {
  const value = fieldOf(app.config, entry.id) ?? {};
  try {
    const result = (await feature.config?.['~standard'].validate(value)) ?? { value };
    if (result.issues) {
      return (entry.failure = result.issues
        .map((each) => describeIssue(entry.id, each))
        .join('\n'));
    }
    const config = merge(undefined, result.value) as Plan['config'];
    const allowed: unknown = !feature.when || feature.when({ config, host: app.host });
    // A promise is truthy, and would switch every flag on.
    if (allowed instanceof Promise) throw appError('"when" must be synchronous.');
    return { feature, config, allowed: !!allowed };
  } catch (cause) {
    throw failAt(entry, 'config or when', cause);
  }
}

function configError(problems: string[]): Error {
  return appError(`Invalid config:\n${problems.join('\n')}`);
}

export function needsPlan({ plan }: Entry, feature: Feature): boolean {
  return !plan?.allowed || plan.feature !== feature;
}

/** Loads and validates the roots and their dependencies. It leaves the desired state as it is. */
export async function check(app: AppState, roots: Entry[]): Promise<Map<Entry, Plan>> {
  const features = await gather(app, roots);
  inDependencyOrder(app, roots, (entry) => features.get(entry));
  const plans = new Map<Entry, Plan>();
  const problems = await Promise.all(
    [...features].map(async ([entry, feature]) => {
      try {
        const draft = needsPlan(entry, feature)
          ? await draftPlan(app, entry, feature)
          : entry.plan!;
        if (typeof draft !== 'string') plans.set(entry, draft);
        else if (feature.optional) throw configError([draft]);
        else return [draft];
      } catch (error) {
        tolerate(app, feature, error);
      }
      return [];
    }),
  );
  if (problems.flat().length) throw configError(problems.flat());
  return plans;
}
