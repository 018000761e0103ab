import { isDeepStrictEqual } from 'node:util';
import { valueAt } from '../run/update-ops.ts';
import type { StateTriggerInput, StreamTriggerInput } from '../types/inputs.ts';
import type { Change } from '../types/store.ts';
import type { StateTrigger } from '../types/triggers.ts';

export function passesFilter({ filter = {} }: StateTrigger, { newValue }: Change): boolean {
  return Object.entries(filter).every(([path, wanted]) =>
    isDeepStrictEqual(valueAt(newValue, path), wanted),
  );
}

export function stateInputOf({ group, id, oldValue, newValue }: Change): StateTriggerInput {
  return {
    type: 'state',
    group_id: group,
    item_id: id,
    old_value: oldValue,
    new_value: newValue,
    key: id,
    value: newValue,
  };
}

export function streamInputOf(change: Change): StreamTriggerInput {
  const { type, timestamp, space, group, id, oldValue, newValue } = change;
  return {
    type: 'stream',
    timestamp,
    streamName: space,
    groupId: group,
    id,
    event: { type, data: type === 'delete' ? oldValue : newValue },
  };
}
