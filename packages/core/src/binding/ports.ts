import type { Port } from '../engine/state.ts';
import { addPort, removePort } from '../registry/ports.ts';
import { placeOf } from '../runtime/runtime.ts';
import type { Runtime } from '../types/runtime.ts';

export interface PortAddress {
  readonly kind: 'condition' | 'subscriber';
  readonly triggerId: string;
  /** One name, or several spellings of it. */
  readonly name: string | readonly string[];
  readonly scope: string;
}

/** A hook's port. It can be connected again after it was disconnected. */
export interface HookPort {
  /** The getter or handler. It may be replaced at any time. */
  fn: (payload: never) => unknown;
  /** Returns the function that disconnects it. */
  connect(): () => void;
  /** Gives any warning about it. To be called once the ports that it replaces have left. */
  check(): void;
}

export function createHookPort(
  runtime: Runtime,
  { kind, triggerId, name, scope }: PortAddress,
  closure: HookPort['fn'],
): HookPort {
  let ports: Port[] = [];
  const fn = (...payload: unknown[]): unknown => hookPort.fn(...(payload as [never]));
  const hookPort: HookPort = {
    fn: closure,
    connect() {
      const place = placeOf(runtime);
      ports = [name]
        .flat()
        .map((each) => addPort(place, triggerId, { kind, name: each, fn, scope }));
      return () => ports.splice(0).forEach(removePort);
    },
    check: () => ports[0] && placeOf(runtime).root.warn?.checkPort(ports[0]),
  };
  return hookPort;
}
