import { createRuntimeObject, placeOf } from '../runtime/runtime.ts';
import { createInstancePlace, openPlace, openTwinOf } from '../runtime/scopes.ts';
import type { Key } from '../types/context.ts';
import type { Runtime } from '../types/runtime.ts';
import { nestIn } from './component-fires.ts';

/** A scope instance that can be made during a render, and opened and closed any number of times. */
export interface ScopeHandle {
  /** While the instance is not open, its events still reach its ancestors. */
  readonly runtime: Runtime;
  /** Returns the function that closes it again. */
  open(): () => void;
}

export function createScopeHandle(parent: Runtime, id: string, instance: Key): ScopeHandle {
  // Reopening reuses the place, so that events scheduled from it find its new copies.
  let place = createInstancePlace(placeOf(parent), id, instance);
  // Its component decides when it closes.
  const runtime = createRuntimeObject(
    () => place,
    () => {},
  );
  return {
    runtime: nestIn(() => parent, runtime),
    open() {
      const parentPlace = placeOf(parent);
      if (place.parent !== parentPlace) place = createInstancePlace(parentPlace, id, instance);
      place = openTwinOf(place) ?? place;
      return openPlace(place);
    },
  };
}

/** One runtime object that stands for whichever scope instance `current` gives. */
export function followRuntime(current: () => Runtime): Runtime {
  const runtime = createRuntimeObject(
    () => placeOf(current()),
    () => {},
  );
  return nestIn(current, runtime);
}
