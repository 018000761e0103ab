import type { Port } from '../engine/state.ts';
import { addPort, removePort } from '../registry/ports.ts';
import { placeOf } from '../runtime/runtime.ts';
import type { Runtime } from '../types/runtime.ts';

export interface HookPort {
  readonly kind: 'condition' | 'subscriber';
  readonly triggerId: string;
  /** One name, or several spellings of it. */
  readonly name: string | readonly string[];
  readonly scope: string;
  readonly fn: (payload: never) => unknown;
}

/** Registers a hook's port, and returns the function that unregisters it. */
export function connectPort(runtime: Runtime, hookPort: HookPort): () => void {
  const { kind, triggerId, scope } = hookPort;
  const fn = hookPort.fn as Port['fn'];
  const ports = [hookPort.name]
    .flat()
    .map((name, index) =>
      addPort(placeOf(runtime), triggerId, { kind, name, fn, scope, quiet: index > 0 }),
    );
  return () => ports.forEach(removePort);
}
