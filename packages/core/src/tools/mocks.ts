import type { Place, Port } from '../engine/state.ts';
import { addPort, nearestCopy, removePort } from '../registry/ports.ts';
import { placeOf } from '../runtime/runtime.ts';
import type { RegistrationToken, Runtime } from '../types/runtime.ts';
import type { AnyTrigger } from '../types/trigger.ts';
import { definitionOf } from '../registry/trigger-object.ts';

/** Registers a test double: it adopts the trigger, takes its scope and never warns of a second. */
export function registerMock(
  runtime: Runtime,
  kind: 'condition' | 'action',
  trigger: AnyTrigger,
  name: string,
  fn: (payload: never) => unknown,
): RegistrationToken {
  if (definitionOf(trigger)) runtime.adopt([trigger]);
  const place: Place = placeOf(runtime);
  const scope = nearestCopy(place, trigger.id)?.config.scope;
  const port = addPort(place, trigger.id, { kind, name, fn: fn as Port['fn'], scope });
  return { unregister: () => removePort(port) };
}
