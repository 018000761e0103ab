// What the three bindings show. A reader gives the same value until that has really changed.
import { appError } from '../errors.ts';
import type { App, FeatureDescription } from '../types/app.ts';
import type { RunArgs, Service } from '../types/tokens.ts';

export interface ServiceOptions {
  /** Gives `undefined` while no feature provides the service. */
  readonly optional: boolean;
}

export type BoundCommand<Params, Result> = (...args: RunArgs<Params>) => Promise<Result>;

export function requireApp<Provided>(provided: Provided | undefined): Provided {
  if (!provided) throw appError('No app is provided here. Call this under an <AppProvider app>.');
  return provided;
}

export function checkedApp(app: App): App {
  if (!app?.runtime) throw appError('<AppProvider> needs an "app", made by createApp().');
  return app;
}

/** A required service outlasts its feature, so that a replacement breaks no mounted component. */
export function serviceReader<Value>(
  app: App,
  service: Service<Value>,
  optional?: boolean,
): () => Value | undefined {
  if (optional) return () => app.tryGet(service);
  let latest = app.get(service);
  return () => {
    const provided = app.tryGet(service);
    if (provided !== undefined) latest = provided;
    return latest;
  };
}

export function featuresReader(app: App): () => readonly FeatureDescription[] {
  let latest: readonly FeatureDescription[] = [];
  return () => {
    const { features } = app.describe();
    if (JSON.stringify(features) !== JSON.stringify(latest)) latest = features;
    return latest;
  };
}
