import type { Engine } from '../types/engine.ts';
import { changeFrame, snapshotFrame } from './frames.ts';
import type { Outlets } from './outlets.ts';
import { Refusal } from './reply.ts';
import { requestOf } from './request.ts';
import type { HttpContext } from './send.ts';

/** Keeps proxies from closing a quiet stream, and lets clients notice a dead one. */
const HEARTBEAT_MS = 15_000;
const HEARTBEAT = Buffer.from(':\n\n');

const HEADERS = {
  'content-type': 'text/event-stream; charset=utf-8',
  'cache-control': 'no-store, no-transform',
  'x-accel-buffering': 'no',
};

/** Answers `GET /streams/:name/:group`. */
export async function subscribe(
  engine: Engine,
  outlets: Outlets,
  c: HttpContext,
): Promise<Response> {
  const request = requestOf(c);
  const { name, group } = request.pathParams as { name: string; group: string };
  // One answer for an unknown stream and a forbidden one, so that names cannot be probed.
  if (!(await engine.streamConfigs.get(name)?.canSubscribe?.(request, group))) {
    throw new Refusal(403, 'Subscribing needs a declared stream whose canSubscribe allows it.');
  }

  const cleanUps: (() => void)[] = [];
  const outlet = outlets.open(c, 'subscription', () => cleanUps.forEach((cleanUp) => cleanUp()));
  if (outlet instanceof Refusal) throw outlet;

  // The head waits for the first snapshot, so that a store that is down gives an error status.
  let response: Response | undefined;
  const start = () => (response ??= outlet.start(200, { ...HEADERS }));
  try {
    const stopWatching = await engine.store.watch(name, group, {
      onSnapshot(items) {
        start();
        outlet.writeExcused(snapshotFrame(items));
      },
      onChange: (change) => void outlet.write(changeFrame(change)),
    });
    if (outlet.isOpen) {
      const heartbeat = setInterval(() => outlet.write(HEARTBEAT), HEARTBEAT_MS).unref();
      cleanUps.push(stopWatching, () => clearInterval(heartbeat));
    } else {
      stopWatching();
    }
  } catch (error) {
    outlet.cut();
    if (!response) throw error;
  }
  return start();
}
