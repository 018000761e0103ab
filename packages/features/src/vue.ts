import { provideTriggerRuntime } from '@triggery/vue';
import {
  computed,
  defineComponent,
  hasInjectionContext,
  inject,
  onMounted,
  provide,
  shallowRef,
  toRaw,
  watch,
  type ComputedRef,
  type DefineComponent,
  type InjectionKey,
  type Ref,
} from 'vue';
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
}

interface Provided {
  readonly app: ComputedRef<App>;
  readonly changes: Ref<number>;
}

const APP_KEY: InjectionKey<Provided> = Symbol();

/** Provides the app and its runtime. It neither starts nor stops the app. */
export const AppProvider = /* @__PURE__ */ defineComponent(
  (props: AppProviderProps, { slots }) => {
    // An app kept in a deep ref arrives as a proxy.
    const app = computed(() => checkedApp(toRaw(props.app)));
    const changes = shallowRef(0);
    const noteChange = (): number => changes.value++;
    provide(APP_KEY, { app, changes });
    provideTriggerRuntime(() => app.value.runtime);
    // A server never mounts or unmounts, so it must not subscribe.
    onMounted(() => {
      watch(app, (current, _, onCleanup) => onCleanup(subscribeToApp(current, noteChange)), {
        immediate: true,
      });
      noteChange();
    });
    return () => slots.default?.();
  },
  { name: 'AppProvider', props: ['app'] },
) as DefineComponent<AppProviderProps>;

function useProvided(): Provided {
  return requireApp(hasInjectionContext() ? inject(APP_KEY, undefined) : undefined);
}

export function useApp(): ComputedRef<App> {
  return useProvided().app;
}

function useLive<Value>(readerOf: (app: App) => () => Value): ComputedRef<Value> {
  const { app, changes } = useProvided();
  const reader = computed(() => readerOf(app.value));
  // Read now, so that a missing service fails the setup that asked for it.
  void reader.value;
  return computed(() => {
    void changes.value;
    return reader.value();
  });
}

/** Throws if the service is missing at first, unless it is `optional`. Follows a replacement. */
export function useService<Value>(service: Service<Value>): ComputedRef<Value>;
export function useService<Value>(
  service: Service<Value>,
  options: ServiceOptions,
): ComputedRef<Value | undefined>;
export function useService<Value>(service: Service<Value>, options?: ServiceOptions) {
  return useLive((app) => serviceReader(app, service, options?.optional));
}

export function useCommand<Params, Result>(
  command: Command<Params, Result>,
): BoundCommand<Params, Result> {
  const app = useApp();
  return (...args) => app.value.run(command, ...args);
}

export function useRegistry<Item>(
  registry: Registry<Item>,
): ComputedRef<readonly RegistryEntry<Item>[]> {
  return useLive((app) => () => app.list(registry));
}

/** The features of `describe()`, live. */
export function useFeatures(): ComputedRef<readonly FeatureDescription[]> {
  return useLive(featuresReader);
}
