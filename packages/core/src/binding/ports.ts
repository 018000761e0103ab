import type { Port } from '../engine/state.ts';
import { addPort, removePort } from '../registry/ports.ts';
import { placeOf } from '../runtime/runtime.ts';
import type { Runtime } from '../types/runtime.ts';

/** A name that is known only by a named hook's. */
export interface AnySpelling {
  /** The likeliest, for messages and lists. */
  readonly name: string;
  readonly answersTo: (name: string) => boolean;
}

export interface PortAddress {
  readonly kind: 'condition' | 'subscriber';
  readonly triggerId: string;
  readonly name: string | AnySpelling;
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
  const spelling =
    typeof name === 'string' ? { name } : { name: name.name, spells: name.answersTo };
  let port: Port | undefined;
  const fn = (...payload: unknown[]): unknown => hookPort.fn(...(payload as [never]));
  const hookPort: HookPort = {
    fn: closure,
    connect() {
      port = addPort(placeOf(runtime), triggerId, { ...spelling, kind, fn, scope });
      return () => {
        if (port) removePort(port);
        port = undefined;
      };
    },
    check: () => port && placeOf(runtime).engine.warn?.checkPort(port),
  };
  return hookPort;
}
