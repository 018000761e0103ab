import { appError, expectValid } from './errors.ts';
import type { FeatureContext } from './types/feature.ts';

/** The context of a feature that instances belong to. */
type Owner = Pick<FeatureContext, 'signal' | 'onDispose' | 'logger'>;

export interface FactoryConfig<Options, Instance> {
  create(options: Options): Instance;
  /** Called once for each instance, and awaited. */
  dispose?(instance: Instance): unknown;
}

/** A registry item, or a service, that makes configured instances. */
export interface Factory<Options, Instance> {
  /** The instance is disposed of when the factory's feature stops, or `owner` if that is sooner. */
  create(options: Options, owner?: Owner): Instance;
  /** Disposes of an instance now, unless that has happened. */
  release(instance: Instance): Promise<void>;
}

/** Makes a factory whose instances last no longer than the feature with this context. */
export function createFactory<Options, Instance extends object>(
  context: Owner,
  config: FactoryConfig<Options, Instance>,
): Factory<Options, Instance> {
  expectValid(context?.signal, 'The first argument of createFactory', "a feature's context");
  expectValid(typeof config?.create === 'function', `A factory's "create"`, 'a function');
  /** Oldest first, each with its owner. */
  const live = new Map<Instance, Owner>();
  /** Those that are being disposed of, which a feature that stops must wait for too. */
  const disposals = new Map<Promise<unknown>, Owner>();
  const followed = new WeakSet<AbortSignal>();

  async function release(instance: Instance): Promise<void> {
    const owner = live.get(instance);
    if (!owner) return;
    live.delete(instance);
    const disposal = Promise.resolve(config.dispose?.(instance));
    // Its failure is for whoever began it.
    const forget = (): unknown => disposals.delete(ended);
    const ended = disposal.then(forget, forget);
    disposals.set(ended, owner);
    await disposal;
  }

  function report(error: unknown): void {
    context.logger.error('Disposing of an instance failed', error);
  }

  function follow({ signal, onDispose }: Owner): void {
    if (followed.has(signal)) return;
    followed.add(signal);
    const ownedIn = <Key>(owners: Map<Key, Owner>): Key[] =>
      [...owners]
        .filter(([, owner]) => [context.signal, owner.signal].includes(signal))
        .map(([key]) => key);
    // One callback for all, so that a released instance leaves nothing behind in a feature.
    onDispose(async () => {
      const newestFirst = ownedIn(live).reverse();
      const released = newestFirst.map((each) => release(each).catch(report));
      await Promise.all([...released, ...ownedIn(disposals)]);
    });
  }

  follow(context);
  return {
    create(options, owner = context) {
      expectValid(owner?.signal, "An instance's owner", "a feature's context");
      if (context.signal.aborted || owner.signal.aborted) {
        throw appError('Cannot create an instance for a feature that has stopped.');
      }
      const instance = config.create(options);
      live.set(instance, owner);
      follow(owner);
      return instance;
    },
    release,
  };
}
