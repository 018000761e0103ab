import { TriggerRuntimeProvider } from '@triggery/solid';
import {
  createComponent,
  createContext,
  createMemo,
  createSignal,
  onCleanup,
  untrack,
  useContext,
  type Accessor,
  type JSX,
} from 'solid-js';
import {
  checkedApp,
  featuresReader,
  requireApp,
  serviceReader,
  type BoundCommand,
  type ServiceOptions,
} from './binding/readers.ts';
import { subscribeToApp } from './internal.ts';
import type { App, FeatureDescription } from './types/app.ts';
import type { Command, Registry, RegistryEntry, Service } from './types/tokens.ts';

export interface AppProviderProps {
  readonly app: App;
  readonly children?: JSX.Element;
}

interface Provided {
  readonly app: Accessor<App>;
  /** One signal for all hooks, so that Solid drops a screen before it updates what is inside. */
  readonly trackChanges: Accessor<void>;
}

const AppContext = /* @__PURE__ */ createContext<Provided>();

/** Provides the app and its runtime. It neither starts nor stops the app. */
export function AppProvider(props: AppProviderProps): JSX.Element {
  const app = createMemo(() => checkedApp(props.app));
  const [trackChanges, noteChange] = createSignal(undefined, { equals: false });
  createMemo(() => onCleanup(subscribeToApp(app(), noteChange)));
  return createComponent(AppContext.Provider, {
    value: { app, trackChanges },
    get children() {
      return createComponent(TriggerRuntimeProvider, {
        get runtime() {
          return app().runtime;
        },
        get children() {
          return props.children;
        },
      });
    },
  });
}

export function useApp(): Accessor<App> {
  return requireApp(useContext(AppContext)).app;
}

function useLive<Value>(readerOf: (app: App) => () => Value): Accessor<Value> {
  const { app, trackChanges } = requireApp(useContext(AppContext));
  const reader = createMemo(() => readerOf(app()));
  return createMemo(() => {
    trackChanges();
    return reader()();
  });
}

/** Throws if the service is missing at first, unless it is `optional`. Follows a replacement. */
export function useService<Value>(service: Service<Value>): Accessor<Value>;
export function useService<Value>(
  service: Service<Value>,
  options: ServiceOptions,
): Accessor<Value | undefined>;
export function useService<Value>(service: Service<Value>, options?: ServiceOptions) {
  return useLive((app) => serviceReader(app, service, options?.optional));
}

export function useCommand<Params, Result>(
  command: Command<Params, Result>,
): BoundCommand<Params, Result> {
  const app = useApp();
  return (...args) => untrack(() => app().run(command, ...args));
}

export function useRegistry<Item>(
  registry: Registry<Item>,
): Accessor<readonly RegistryEntry<Item>[]> {
  return useLive((app) => () => app.list(registry));
}

/** The features of `describe()`, live. */
export function useFeatures(): Accessor<readonly FeatureDescription[]> {
  return useLive(featuresReader);
}
