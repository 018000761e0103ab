// The bytes of server-sent events. Subscribers share them, so a slow one holds no copy of its own.
import { createHash } from 'node:crypto';
import type { Broadcast, Change, SnapshotPart } from '../types/store.ts';
import type { SentEvent, StreamEvent } from '../types/stream-event.ts';

const framesBySource = new WeakMap<object, Buffer>();

/** The parts of snapshots that some connection may still be sending, by their digest. */
const liveSnapshots = new Map<string, WeakRef<Buffer>>();
const collected = new FinalizationRegistry<string>((digest) => {
  if (!liveSnapshots.get(digest)?.deref()) liveSnapshots.delete(digest);
});

/** JSON has no raw line breaks, so no value can end its event or start another. */
function textOf(event: StreamEvent): string {
  return `data: ${JSON.stringify(event)}\n\n`;
}

function frameFor(source: object, create: () => Buffer): Buffer {
  const frame = framesBySource.get(source) ?? create();
  framesBySource.set(source, frame);
  return frame;
}

export function namedFrame(name: 'sent' | 'refused', data: object): Buffer {
  return Buffer.from(`event: ${name}\ndata: ${JSON.stringify(data)}\n\n`);
}

export function changeFrame(change: Change | Broadcast): Buffer {
  return frameFor(change, () => {
    if (change.type === 'broadcast') {
      return namedFrame('sent', { id: change.id, event: change.event } satisfies SentEvent);
    }
    const { type, id, timestamp, origin, oldValue, newValue } = change;
    const data = type === 'delete' ? oldValue : newValue;
    return Buffer.from(textOf({ type, id, data, timestamp, traceId: origin.traceId }));
  });
}

export const SNAPSHOT_START = Buffer.from('data: {"type":"snapshot","items":[');
export const SNAPSHOT_END = Buffer.from(']}\n\n');

/** The items of one part, as they stand between a snapshot's start and end. */
export function snapshotItems(part: SnapshotPart): Buffer {
  return frameFor(part, () => {
    const text = JSON.stringify(part.items.map(({ id, value }) => ({ id, data: value }))).slice(
      1,
      -1,
    );
    const digest = createHash('sha256').update(text).digest('base64');
    const live = liveSnapshots.get(digest)?.deref();
    if (live) return live;
    const frame = Buffer.from(text);
    liveSnapshots.set(digest, new WeakRef(frame));
    collected.register(frame, digest);
    return frame;
  });
}
