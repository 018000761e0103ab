import type { Runtime } from '../../types/runtime.ts';
import type { Host } from './site.ts';

type Method = (...args: unknown[]) => unknown;

/** The frameworks that a runtime object's methods have been wrapped for. */
const HOSTS = Symbol();

/**
 * Makes an effect that fires on this runtime depend on nothing that the runs read. The object is
 * changed in place, because users fire on the very one that they gave to the provider.
 */
export function untrackFires(host: Host, runtime: Runtime & { [HOSTS]?: Host[] }): Runtime {
  const hosts = runtime[HOSTS] ?? [];
  if (hosts.includes(host)) return runtime;

  const untracked =
    (method: unknown): Method =>
    (...args) =>
      host.untrack(() => (method as Method)(...args));
  const { fire, fireSync, fireAsync, emitter } = runtime;
  return Object.assign(runtime, {
    [HOSTS]: [...hosts, host],
    fire: untracked(fire),
    fireSync: untracked(fireSync),
    fireAsync: untracked(fireAsync),
    emitter: (...args: unknown[]) => untracked((emitter as Method)(...args)),
  });
}
