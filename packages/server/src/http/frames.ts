// The bytes of server-sent events. Subscribers share them, so a slow one holds no copy of its own.
import { createHash } from 'node:crypto';
import type { Change, Item } from '../types/store.ts';
import type { StreamEvent } from '../types/stream-event.ts';

const framesBySource = new WeakMap<Change | readonly Item[], Buffer>();

/** The snapshots that some connection may still be sending, by their digest. */
const liveSnapshots = new Map<string, WeakRef<Buffer>>();
const collected = new FinalizationRegistry<string>((digest) => {
  if (!liveSnapshots.get(digest)?.deref()) liveSnapshots.delete(digest);
});

/** JSON has no raw line breaks, so no value can end its event or start another. */
function textOf(event: StreamEvent): string {
  return `data: ${JSON.stringify(event)}\n\n`;
}

function frameFor(source: Change | readonly Item[], create: () => Buffer): Buffer {
  const frame = framesBySource.get(source) ?? create();
  framesBySource.set(source, frame);
  return frame;
}

export function changeFrame(change: Change): Buffer {
  return frameFor(change, () => {
    const { type, id, timestamp, origin, oldValue, newValue } = change;
    const data = type === 'delete' ? oldValue : newValue;
    return Buffer.from(textOf({ type, id, data, timestamp, traceId: origin.traceId }));
  });
}

export function snapshotFrame(items: readonly Item[]): Buffer {
  return frameFor(items, () => {
    const entries = items.map(({ id, value }) => ({ id, data: value }));
    const text = textOf({ type: 'snapshot', items: entries });
    const digest = createHash('sha256').update(text).digest('base64');
    const live = liveSnapshots.get(digest)?.deref();
    if (live) return live;
    const frame = Buffer.from(text);
    liveSnapshots.set(digest, new WeakRef(frame));
    collected.register(frame, digest);
    return frame;
  });
}
