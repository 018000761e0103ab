import type { InspectorFactory, InspectorImpl, TriggerInspectSnapshot } from '../types/records.ts';
import { createRecordStore } from '../engine/record-store.ts';

/** Keeps the latest `size` records, and each trigger's last one however old. */
export function createInspector(size: number = 50): InspectorImpl {
  const store = createRecordStore(size);
  const lastByTrigger = new Map<string, TriggerInspectSnapshot>();
  return {
    record(record) {
      lastByTrigger.set(record.triggerId, record);
      store.record(record);
    },
    getBuffer: store.getBuffer,
    getLastForTrigger: (triggerId) => lastByTrigger.get(triggerId),
    subscribe: (listener) =>
      store.subscribe((record) => {
        try {
          listener(record);
        } catch (error) {
          console.error('[triggery] inspector listener failed', error);
        }
      }),
    clear() {
      lastByTrigger.clear();
      store.clear();
    },
  };
}

/** An inspector that keeps nothing. */
export function createNoopInspector(): InspectorImpl {
  return {
    record() {},
    getBuffer: () => [],
    getLastForTrigger: () => undefined,
    subscribe: () => () => {},
    clear() {},
  };
}

/** For the runtime's `inspector` option: on in every environment. */
export function createInspectorFactory(): InspectorFactory {
  return createInspector;
}
