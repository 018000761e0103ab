import { guard } from '../engine/errors.ts';
import { isThenable } from '../engine/promises.ts';
import { addListener } from '../engine/routes.ts';
import { addWork } from '../engine/settled.ts';
import { placeOf } from '../runtime/runtime.ts';
import type { Runtime } from '../types/runtime.ts';

/**
 * As `runtime.on`, but `settled` and `fireAsync` wait for a promise that the listener returns.
 * `undo` is given the functions that remove the listener and that give up on each such promise.
 */
export function addAwaitedListener(
  runtime: Runtime,
  undo: Set<() => unknown>,
  eventName: string,
  listener: (payload: unknown) => unknown,
): void {
  const place = placeOf(runtime);
  const { engine } = place;
  undo.add(
    addListener(place, [eventName], ({ payload, awaiter }) => {
      const result = guard(engine, 'listener', { eventName }, () => listener(payload));
      if (!isThenable(result) || engine.disposed) return;
      let finish!: () => void;
      addWork(engine, 1);
      const done = new Promise<void>((resolve) => undo.add((finish = resolve))).then(() => {
        undo.delete(finish);
        engine.onDispose.delete(finish);
        addWork(engine, -1);
      });
      engine.onDispose.add(finish);
      result.then(finish, finish);
      if (!awaiter) return;
      const { onDelivered } = awaiter;
      awaiter.onDelivered = () => void done.then(onDelivered);
    }),
  );
}
