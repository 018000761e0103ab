import { fromAtom } from '@triggery/jotai/source';
import { countUnread, type InboxItem } from 'example-notifications/model.ts';
import { atom, createStore, type Atom } from 'jotai/vanilla';
import { createSignal, onCleanup, type Accessor } from 'solid-js';

export const store = createStore();
export const quietAtom = atom(false);
export const inboxAtom = atom<InboxItem[]>([]);

export const quietSource = fromAtom(store, quietAtom);
export const unreadSource = fromAtom(store, inboxAtom, countUnread);

/** An atom's value, for rendering. Triggers read the sources instead. */
export function useAtomValue<Value>(source: Atom<Value>): Accessor<Value> {
  const [value, setValue] = createSignal(store.get(source));
  onCleanup(store.sub(source, () => setValue(() => store.get(source))));
  return value;
}
