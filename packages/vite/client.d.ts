/** Imports every trigger file that the plugin's `glob` matches. It exports nothing. */
declare module 'virtual:triggery-registry' {}

/** The folders under `src/features`, as options for `createApp`. */
declare module 'virtual:triggery-features' {
  // eslint-disable-next-line @typescript-eslint/ban-ts-comment
  // @ts-ignore: a project that has no features need not install the package.
  import type { Feature, LazyFeature } from '@triggery/features';

  export const features: readonly Feature[];
  export const lazy: Readonly<Record<string, LazyFeature>>;
  /** The defaults of each `feature.json`, by feature id. */
  export const config: Readonly<Record<string, object>>;
}
