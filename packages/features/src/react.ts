'use client';

import { TriggerRuntimeProvider } from '@triggery/react';
import {
  createContext,
  createElement,
  useCallback,
  useContext,
  useMemo,
  useSyncExternalStore,
  type ReactElement,
  type ReactNode,
} from 'react';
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
  readonly children?: ReactNode;
}

const AppContext = /* @__PURE__ */ createContext<App | undefined>(undefined);

/** Provides the app and its runtime. It neither starts nor stops the app. */
export function AppProvider({ app, children }: AppProviderProps): ReactElement {
  return createElement(
    AppContext.Provider,
    { value: checkedApp(app) },
    createElement(TriggerRuntimeProvider, { runtime: app.runtime }, children),
  );
}

export function useApp(): App {
  return requireApp(useContext(AppContext));
}

function useLive<Value>(app: App, read: () => Value): Value {
  const subscribe = useCallback((onChange: () => void) => subscribeToApp(app, onChange), [app]);
  return useSyncExternalStore(subscribe, read, read);
}

/** Throws if the service is missing at first, unless it is `optional`. Follows a replacement. */
export function useService<Value>(service: Service<Value>): Value;
export function useService<Value>(
  service: Service<Value>,
  options: ServiceOptions,
): Value | undefined;
export function useService<Value>({ kind, name }: Service<Value>, options?: ServiceOptions) {
  const app = useApp();
  const optional = options?.optional;
  const read = useMemo(
    () => serviceReader<Value>(app, { kind, name }, optional),
    [app, kind, name, optional],
  );
  return useLive(app, read);
}

/** A stable function that runs the command. */
export function useCommand<Params, Result>(
  command: Command<Params, Result>,
): BoundCommand<Params, Result> {
  const app = useApp();
  return useCallback((...args) => app.run(command, ...args), [app, command]);
}

export function useRegistry<Item>(registry: Registry<Item>): readonly RegistryEntry<Item>[] {
  const app = useApp();
  return useLive(app, () => app.list(registry));
}

/** The features of `describe()`, live. */
export function useFeatures(): readonly FeatureDescription[] {
  const app = useApp();
  const read = useMemo(() => featuresReader(app), [app]);
  return useLive(app, read);
}
