import type { Runtime } from '../../types/runtime.ts';
import type { Host } from './site.ts';

type Method = (...args: unknown[]) => unknown;

/** The frameworks that each runtime object has been prepared for. */
const prepared = new WeakMap<Runtime, Set<Host>>();

/**
 * Makes an effect that fires on this runtime depend on nothing that the runs read. The object is
 * changed in place, because users fire on the very one that they gave to the provider.
 */
export function untrackFires(host: Host, runtime: Runtime): Runtime {
  const hosts = prepared.get(runtime) ?? new Set();
  if (hosts.has(host)) return runtime;
  prepared.set(runtime, hosts.add(host));

  const untracked =
    (method: unknown): Method =>
    (...args) =>
      host.untrack(() => (method as Method)(...args));
  const { fire, fireSync, fireAsync, emitter } = runtime;
  return Object.assign(runtime, {
    fire: untracked(fire),
    fireSync: untracked(fireSync),
    fireAsync: untracked(fireAsync),
    emitter: (...args: unknown[]) => untracked((emitter as Method)(...args)),
  });
}
