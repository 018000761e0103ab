import { createRuntime } from '@triggery/core';
import { subscribe, SUBSCRIBE } from './changes.ts';
import { merge, settingAt } from './config.ts';
import { describeFeature } from './describe.ts';
import { createEntry, receive } from './entries.ts';
import { add, disable, enable, load, start, stop } from './lifecycle/calls.ts';
import { checksUnlessProduction } from './misuse.ts';
import { runCommand } from './parts/commands.ts';
import { listItems, resolveItem } from './parts/registries.ts';
import { partOf, tableOf } from './parts/table.ts';
import type { AppState } from './state.ts';
import type { App, AppOptions } from './types/app.ts';

export function createApp(options: AppOptions): App {
  checksUnlessProduction()?.app(options);
  const {
    features,
    lazy = {},
    config,
    host,
    logger = console,
    stopTimeout = 5_000,
    runtime = createRuntime(),
  } = options;
  const app: AppState = {
    runtime,
    host,
    logger,
    stopTimeout,
    config: [config].flat().filter(Boolean).reduce<unknown>(merge, {}),
    entries: new Map(),
    active: new Set(),
    tables: new Map(),
    listeners: new Set(),
  };
  for (const feature of features) createEntry(app, receive(app, feature).id).feature = feature;
  for (const [id, source] of Object.entries(lazy)) createEntry(app, id).lazy = source;

  const face: App & { [SUBSCRIBE](listener: () => unknown): () => void } = {
    [SUBSCRIBE]: (listener) => subscribe(app, listener),
    runtime,
    start: () => start(app),
    stop: () => stop(app),
    add: (feature) => add(app, feature),
    enable: (id) => enable(app, id),
    disable: (id) => disable(app, id),
    load: (id) => load(app, id),
    get: (service) => partOf(app, service).value as never,
    tryGet: (service) => tableOf(app, service).parts.get(service.name)?.value as never,
    run: (command, ...args) => runCommand(app, command, ...args) as never,
    list: (registry) => listItems(app, registry) as never,
    watch(registry, listener) {
      let seen = face.list(registry);
      const onChange = (): unknown =>
        seen !== face.list(registry) && listener((seen = face.list(registry)));
      return { unregister: subscribe(app, onChange) };
    },
    resolve: (registry, id) => resolveItem(app, registry, id) as never,
    setting: (path) => settingAt(app.config, path),
    describe: () => ({
      features: [...app.entries.values()].map((entry) => describeFeature(app, entry)),
    }),
  };
  checksUnlessProduction()?.appMembers(face);
  return face;
}
