import { routePathOf } from '../steps/route-path.ts';
import type { Engine } from '../types/engine.ts';
import type { ApiRequest } from '../types/inputs.ts';
import type { GroupWatcher } from '../types/store.ts';
import { SNAPSHOT_END, SNAPSHOT_START, changeFrame, namedFrame, snapshotItems } from './frames.ts';
import type { Outlet, Outlets } from './outlets.ts';
import { Refusal } from './reply.ts';
import { parseParams, requestOf } from './request.ts';
import type { HttpContext } from './send.ts';

/** Keeps proxies from closing a quiet stream, and lets clients notice a dead one. */
const HEARTBEAT_MS = 15_000;
const HEARTBEAT = Buffer.from(':\n\n');
const COMMA = Buffer.from(',');
const MOST_SHARED = 100;

const HEADERS = {
  'content-type': 'text/event-stream; charset=utf-8',
  'cache-control': 'no-store, no-transform',
  'x-accel-buffering': 'no',
};

/** A request for one group. */
type Wish = ApiRequest & { pathParams: { name: string; group: string } };

async function authorize(engine: Engine, wish: Wish): Promise<void> {
  const { name, group } = wish.pathParams;
  // One answer for an unknown stream and a forbidden one, so that names cannot be probed.
  if (await engine.streamConfigs.get(name)?.canSubscribe?.(wish, group)) return;
  throw new Refusal(403, 'Subscribing needs a declared stream whose canSubscribe allows it.');
}

/** One response, and the groups that it follows for as long as it is open. */
class EventStream {
  readonly outlet: Outlet;
  /** Nothing else may be written inside an event. */
  isMidEvent = false;
  readonly #engine: Engine;
  readonly #cleanUps: (() => void)[] = [];
  #response: Response | undefined;

  constructor(engine: Engine, outlets: Outlets, c: HttpContext) {
    const outlet = outlets.open(c, 'subscription', () => this.#cleanUps.forEach((it) => it()));
    if (outlet instanceof Refusal) throw outlet;
    this.outlet = outlet;
    this.#engine = engine;
  }

  get hasStarted(): boolean {
    return this.#response !== undefined;
  }

  start(): Response {
    if (this.#response) return this.#response;
    const beat = () => this.isMidEvent || this.outlet.write(HEARTBEAT);
    const heartbeat = setInterval(beat, HEARTBEAT_MS).unref();
    this.#onClose(() => clearInterval(heartbeat));
    return (this.#response = this.outlet.start(200, { ...HEADERS }));
  }

  async watch(
    { pathParams }: Wish,
    writer: Pick<GroupWatcher, 'onSnapshot' | 'onChange'>,
  ): Promise<void> {
    const { outlet } = this;
    const watcher = { ...writer, ready: () => outlet.drained(), onBroken: () => outlet.cut() };
    this.#onClose(await this.#engine.store.watch(pathParams.name, pathParams.group, watcher));
  }

  #onClose(cleanUp: () => void): void {
    if (this.outlet.isOpen) this.#cleanUps.push(cleanUp);
    else cleanUp();
  }
}

/** Answers `GET /streams/:name/:group`. A snapshot is one event, however many parts it is read in. */
export async function subscribe(
  engine: Engine,
  outlets: Outlets,
  c: HttpContext,
): Promise<Response> {
  const wish = requestOf(c) as Wish;
  await authorize(engine, wish);
  const stream = new EventStream(engine, outlets, c);
  const { outlet } = stream;
  try {
    await stream.watch(wish, {
      onSnapshot(part) {
        // The head waits for this, so that a store that is down gives an error status.
        stream.start();
        if (part.isFirst) outlet.write(SNAPSHOT_START);
        else if (part.items.length > 0) outlet.write(COMMA);
        outlet.writeExcused(snapshotItems(part));
        if (part.isLast) outlet.write(SNAPSHOT_END);
        stream.isMidEvent = !part.isLast;
      },
      onChange: (change) => void outlet.write(changeFrame(change)),
    });
  } catch (error) {
    outlet.cut();
    if (!stream.hasStarted) throw error;
  }
  return stream.start();
}

/** Reads `name/group?query`, as it would follow `/streams/` in a request of its own. */
function wishFor(address: string, request: ApiRequest): Wish {
  const [, name, group, query = ''] = /^([^/?]+)\/([^/?]+)(?:\?(.*))?$/s.exec(address) ?? [];
  try {
    if (name && group) {
      const pathParams = { name: decodeURIComponent(name), group: decodeURIComponent(group) };
      return { ...request, pathParams, queryParams: parseParams(query) };
    }
  } catch {
    // It has a broken escape.
  }
  throw new Refusal(400, 'Each "s" must be a stream and a group, as in orders/open.');
}

/** Each event's `id` is the index of its subscription, and each part of a snapshot is an event. */
function writerFor(outlet: Outlet, label: Buffer): Pick<GroupWatcher, 'onSnapshot' | 'onChange'> {
  return {
    onSnapshot(part) {
      const name = Buffer.from(part.isLast ? '' : 'event: part\n');
      outlet.write(Buffer.concat([label, name, SNAPSHOT_START]));
      outlet.writeExcused(snapshotItems(part));
      outlet.write(SNAPSHOT_END);
    },
    onChange: (change) => void (outlet.write(label) && outlet.write(changeFrame(change))),
  };
}

/** Answers `GET /streams/__shared/all?s=…&s=…`, by which a page follows many groups on one connection. */
export function subscribeToMany(
  engine: Engine,
  outlets: Outlets,
  c: HttpContext,
  isServedByStep: (path: string) => boolean,
): Response {
  const request = requestOf(c);
  const addresses = [request.queryParams.s ?? []].flat();
  if (addresses.length === 0 || addresses.length > MOST_SHARED) {
    throw new Refusal(400, `Give from 1 to ${MOST_SHARED} subscriptions, each as "s".`);
  }
  const stream = new EventStream(engine, outlets, c);
  const { outlet } = stream;

  function refusalFor(error: unknown): object {
    if (error instanceof Refusal) return { status: error.status, error: error.message };
    const { traceId } = engine.originFrom(request.headers.traceparent);
    engine.logger.error('A request failed.', { traceId, path: c.req.path, error });
    return { status: 500, error: 'Internal server error.', traceId };
  }

  let lastWatch: Promise<unknown> = Promise.resolve();
  async function follow(address: string, index: number): Promise<void> {
    const label = Buffer.from(`id: ${index}\n`);
    try {
      const wish = wishFor(address, request);
      // As it was written: the router tells `a:b` from `a%3Ab`.
      if (isServedByStep(routePathOf(`/streams/${address.split('?', 1)[0]}`))) {
        throw new Refusal(403, 'A step serves this stream. Subscribe at its own address.');
      }
      await authorize(engine, wish);
      // One at a time, so that a client that reads nothing is not owed every snapshot at once.
      const watching = lastWatch.then(async () => {
        await outlet.drained();
        if (outlet.isOpen) await stream.watch(wish, writerFor(outlet, label));
      });
      lastWatch = watching.catch(() => {});
      await watching;
    } catch (error) {
      outlet.write(Buffer.concat([label, namedFrame('refused', refusalFor(error))]));
    }
  }

  const response = stream.start();
  addresses.forEach((address, index) => void follow(address, index));
  return response;
}
