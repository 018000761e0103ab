import { addRoute, nextOrder, reachOf, removeRoute } from '../engine/routes.ts';
import type { Copy, Fire, Receiver } from '../engine/state.ts';
import { placeOf } from '../runtime/runtime.ts';
import type { Runtime } from '../types/runtime.ts';

/** Ends a recording, and gives its events to the chosen triggers alone. */
export type Replay = (triggerIds: readonly string[]) => void;

function isCopy(receiver: Receiver): receiver is Copy {
  return 'config' in receiver;
}

/** Hears an event as it is fired, ahead of every trigger. Returns the function that stops it. */
export function tapEvent(runtime: Runtime, name: string, onFire: (fire: Fire) => void): () => void {
  const receiver: Receiver = {
    place: placeOf(runtime),
    order: 0,
    sync: true,
    muted: false,
    seen: 0,
    receive(fire) {
      if (!fire.trace?.refusal) onFire(fire);
    },
  };
  addRoute(receiver, name);
  return () => removeRoute(receiver, name);
}

/** Records every event from now on, beginning with `first`, for triggers that are yet to come. */
export function recordEvents(runtime: Runtime, first?: Fire): Replay {
  const recorded: [fire: Fire, order: number][] = [];
  const taps = new Map<string, () => void>();
  const record = (fire: Fire): void => void recorded.push([fire, nextOrder()]);
  // Middleware learns each name in time to tap it. Only a tap learns the place and the verdict.
  const middleware = runtime.use({
    name: 'replay',
    onFire({ eventName }) {
      if (!taps.has(eventName)) taps.set(eventName, tapEvent(runtime, eventName, record));
    },
  });
  if (first) record(first);

  return (triggerIds) => {
    middleware.unregister();
    taps.forEach((stop) => stop());
    for (const [fire, order] of recorded.splice(0)) {
      for (const copy of reachOf(fire.place, fire.name).all.filter(isCopy)) {
        // An older copy has had the event already.
        if (copy.muted || copy.order < order || !triggerIds.includes(copy.config.id)) continue;
        // The fire may still be waiting for its microtask.
        copy.seen = Math.max(copy.seen, fire.serial);
        copy.receive({ ...fire, trace: fire.trace && { ...fire.trace, tracker: undefined } });
      }
    }
  };
}
