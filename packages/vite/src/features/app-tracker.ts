import type { App, AppOptions, Feature } from '@triggery/features';

type CreateApp = (options: AppOptions) => App;

export interface AppTracker {
  /** Wraps `createApp`, so that its apps get the later versions of their features. */
  track(createApp: CreateApp): CreateApp;
  /** Takes a version of an index file's feature. False if only a reload can apply it. */
  offer(file: string, feature: Feature): boolean;
}

/** The browser runs this function's source text, so it must refer to no value outside itself. */
export function createAppTracker(): AppTracker {
  const apps = new Set<App>();
  const latest = new Map<string, Feature>();
  const fileOf = new Map<Feature, string>();
  const newest = (feature: Feature): Feature => latest.get(fileOf.get(feature)!) ?? feature;

  function replace(app: App, feature: Feature): void {
    const known = app.describe().features.find(({ id }) => id === feature.id);
    if (!known || known.reason === 'not loaded') return;
    app.add(feature).catch((error: unknown) => console.error(error));
  }

  return {
    track: (createApp) => (options) => {
      const { features } = options;
      const app = createApp(
        Array.isArray(features) ? { ...options, features: features.map(newest) } : options,
      );
      apps.add(app);
      return app;
    },

    offer(file, feature) {
      const earlier = latest.get(file);
      if (earlier && earlier.id !== feature?.id) return false;
      latest.set(file, feature);
      fileOf.set(feature, file);
      if (earlier && earlier !== feature) apps.forEach((app) => replace(app, feature));
      return true;
    },
  };
}
