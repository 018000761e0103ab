import type { RecordStore } from './state.ts';
import type { TriggerInspectSnapshot } from '../types/records.ts';

/** Keeps the latest `size` records and tells listeners of each new one. */
export function createRecordStore(size: number): RecordStore {
  const listeners = new Set<(record: TriggerInspectSnapshot) => void>();
  let records: TriggerInspectSnapshot[] = [];
  return {
    record(record) {
      if (records.push(record) > size) records.shift();
      for (const listener of [...listeners]) if (listeners.has(listener)) listener(record);
    },
    getBuffer: () => [...records].reverse(),
    subscribe(listener) {
      listeners.add(listener);
      return () => listeners.delete(listener);
    },
    clear() {
      records = [];
    },
  };
}
