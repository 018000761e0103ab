/** Imports every trigger file that the plugin's `glob` matches. It exports nothing. */
declare module 'virtual:triggery-registry' {}

/** The folders under `src/features`, as options for `createApp`. */
declare module 'virtual:triggery-features' {
  /* eslint-disable @typescript-eslint/ban-ts-comment -- a project has one of these, or neither */
  // @ts-ignore
  import type { AppOptions as FromTarball } from '@triggery/features';
  // @ts-ignore
  import type { AppOptions as FromGit } from 'triggery/features';

  // An import that is not found gives `any`. The brackets keep that from becoming the result.
  type Options = [unknown] extends [FromTarball] ? FromGit : FromTarball;

  export const features: Options['features'];
  export const lazy: NonNullable<Options['lazy']>;
  /** The defaults of each `feature.json`, by feature id. */
  export const config: Readonly<Record<string, object>>;
  // Without this, an ambient module exports `Options` too.
  export {};
}

/** The same for one app of the plugin's `apps` option. */
declare module 'virtual:triggery-features/*' {
  export { config, features, lazy } from 'virtual:triggery-features';
}
