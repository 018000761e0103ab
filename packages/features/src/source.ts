import { createStoreSource, type StoreSourceOptions } from '@bundled/store-source';
import type { StoreSource } from '@triggery/core';
import type { Uninferred } from '@triggery/core/internal';
import { featuresReader } from './binding/readers.ts';
import { expectValid } from './errors.ts';
import { subscribeToApp } from './internal.ts';
import type { App, AppDescription } from './types/app.ts';

/** An app's `describe()`, or the selected part of it. It emits in a microtask after a change. */
export function fromApp<Value = AppDescription>(
  app: App,
  selector?: (description: AppDescription) => Value,
  options?: StoreSourceOptions<Value>,
): StoreSource<Uninferred<Value>> {
  expectValid(app?.runtime, 'The first argument of fromApp', 'made by createApp()');
  const readFeatures = featuresReader(app);
  let latest: AppDescription | undefined;

  function read(): AppDescription {
    const features = readFeatures();
    if (latest?.features !== features) latest = { features };
    return latest;
  }

  return createStoreSource(
    { read, watch: (notify) => subscribeToApp(app, notify) },
    selector,
    options,
  );
}
