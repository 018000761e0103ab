import type { Page } from '../types/context.ts';
import type {
  Broadcast,
  Commit,
  Item,
  ItemAddress,
  Message,
  Read,
  Space,
  Store,
  Write,
} from '../types/store.ts';
import {
  cursorText,
  type Cursor,
  type Entry,
  type ItemWrite,
  type Session,
  type Transition,
} from './session.ts';

/** What a run has written to one group since it last cleared it. */
interface Draft {
  readonly cleared: boolean;
  readonly writesById: Map<string, ItemWrite[]>;
}

/** What a run had done to one item at some moment. */
interface History {
  readonly cleared: boolean;
  readonly writes: readonly ItemWrite[];
}

interface Preview {
  readonly transition: Promise<Transition>;
  /** The run's read of the item, if it had made one by then. */
  readonly read: Promise<Item[]> | undefined;
}

function keyOf(...parts: (string | undefined)[]): string {
  return JSON.stringify(parts);
}

/** The value after a write; `undefined` if the item is then absent. */
function applyWrite(value: unknown, write: ItemWrite): unknown {
  if (write.type === 'update') return write.apply(value ?? null);
  return write.type === 'set' ? write.value : undefined;
}

/** Keeps a run's writes and messages for one commit, shows it its own writes, and notes its reads. */
export class AtomicSession implements Session {
  readonly #store: Store;
  readonly #writes = new Set<Write>();
  readonly #previews = new WeakMap<Write, Preview>();
  readonly #drafts = new Map<string, Draft>();
  /** Kept so that reading again gives the same answer. */
  readonly #fetched = new Map<string, Promise<Item[]>>();
  readonly #reads: Read[] = [];
  #messages: Message[] = [];
  #broadcasts: Broadcast[] = [];

  constructor(store: Store) {
    this.#store = store;
  }

  async get(address: ItemAddress): Promise<unknown> {
    const value = await this.#view(
      this.#historyOf(address),
      async () => (await this.#read(address))[0],
    );
    return structuredClone(value) ?? null;
  }

  async list(space: Space, group: string): Promise<Entry[]> {
    const { cleared, writesById } = this.#draftOf(space, group);
    const written = [...writesById];
    const stored = cleared ? [] : await this.#read({ space, group });
    const values = new Map(stored.map(({ id, value }) => [id, value]));
    for (const [id, writes] of written) {
      values.set(id, (await this.#accepted(writes)).reduce(applyWrite, values.get(id)));
    }
    return [...values]
      .filter(([, value]) => value !== undefined)
      .map(([id, value]) => ({ id, value: structuredClone(value) }));
  }

  /** The stored items come first, as this run has left them, and then those it has created. */
  async page(space: Space, group: string, cursor: Cursor, limit: number): Promise<Page> {
    const { cleared, writesById } = this.#draftOf(space, group);
    const isStoredPart = cursor.among === 'stored';
    const stored =
      isStoredPart && !cleared
        ? await this.#store.page(space, group, { after: cursor.after, limit })
        : { items: [], next: undefined };
    const entries: Entry[] = [];
    for (const { id, value, version } of stored.items) {
      this.#reads.push({ space, group, id, items: [{ id, version }] });
      const writes = await this.#accepted(writesById.get(id) ?? []);
      entries.push({ id, value: writes.reduce(applyWrite, value) });
    }

    let next: Cursor | undefined;
    if (stored.next !== undefined) {
      next = { among: 'stored', after: stored.next };
    } else {
      const ids = [...writesById.keys()];
      let index = isStoredPart ? 0 : cursor.after;
      for (; index < ids.length && entries.length < limit; index++) {
        const address = { space, group, id: ids[index]! };
        if (!cleared && (await this.#store.get(address))) continue;
        const value = await this.#view(
          this.#historyOf(address),
          async () => (await this.#read(address))[0],
        );
        entries.push({ id: address.id, value });
      }
      if (index < ids.length) next = { among: 'created', after: index };
    }
    const items = structuredClone(entries.filter(({ value }) => value !== undefined));
    return { items, next: next ? cursorText(next) : null };
  }

  /** Its result is a preview, and no read: the write applies to whatever is there at the commit. */
  write(write: ItemWrite): Promise<Transition> {
    const { space, group, id } = write;
    const { writesById } = this.#draftOf(space, group);
    const history = this.#historyOf(write);
    const read = this.#fetched.get(keyOf(space, group, id));
    const transition = this.#valueBefore(write, history, read)
      .then((oldValue = null) => ({ oldValue, newValue: applyWrite(oldValue, write) ?? null }))
      .catch((error: unknown) => {
        this.#writes.delete(write);
        throw error;
      });
    // Noted at once, so that writes keep the order of their calls.
    writesById.set(id, [...history.writes, write]);
    this.#writes.add(write);
    this.#previews.set(write, { transition, read });
    return transition.then((values) => structuredClone(values));
  }

  async clear(space: Space, group: string): Promise<void> {
    this.#writes.add({ type: 'clear', space, group });
    this.#drafts.set(keyOf(space, group), { cleared: true, writesById: new Map() });
  }

  async send(message: Message): Promise<void> {
    this.#messages.push(message);
  }

  async broadcast(broadcast: Broadcast): Promise<void> {
    this.#broadcasts.push(broadcast);
  }

  /** Forgets the writes and messages so far. */
  rollBack(): void {
    this.#writes.clear();
    this.#drafts.clear();
    this.#messages = [];
    this.#broadcasts = [];
  }

  /** What there is to commit, if anything. */
  work(): Omit<Commit, 'origin'> | undefined {
    const work = {
      writes: [...this.#writes],
      messages: [...this.#messages],
      broadcasts: [...this.#broadcasts],
      reads: [...this.#reads],
    };
    return Object.values(work).some(({ length }) => length > 0) ? work : undefined;
  }

  #draftOf(space: Space, group: string): Draft {
    const key = keyOf(space, group);
    const draft = this.#drafts.get(key) ?? { cleared: false, writesById: new Map() };
    this.#drafts.set(key, draft);
    return draft;
  }

  #historyOf({ space, group, id }: ItemAddress): History {
    const { cleared, writesById } = this.#draftOf(space, group);
    return { cleared, writes: writesById.get(id) ?? [] };
  }

  /** Goes on from the last preview where it can, so that many writes to one item stay cheap. */
  async #valueBefore(write: ItemWrite, history: History, read: Preview['read']) {
    const lastWrite = history.writes.at(-1);
    const last = lastWrite && this.#previews.get(lastWrite);
    if (last && last.read === read) {
      const transition = await last.transition.catch(() => undefined);
      if (transition) return transition.newValue;
    }
    return this.#view(history, async () => (read ? (await read)[0] : this.#store.get(write)));
  }

  /** An item after this run's writes so far. The store is asked only if its value still matters. */
  async #view(history: History, load: () => Promise<Item | undefined>): Promise<unknown> {
    const writes = await this.#accepted(history.writes);
    const overwritten = history.cleared || writes.some(({ type }) => type !== 'update');
    const stored = overwritten ? undefined : await load();
    return writes.reduce(applyWrite, stored?.value);
  }

  /** An item's writes without the refused ones. Each preview waits for the one before it. */
  async #accepted(writes: readonly ItemWrite[]): Promise<ItemWrite[]> {
    const last = writes.at(-1);
    if (last) await Promise.allSettled([this.#previews.get(last)!.transition]);
    return writes.filter((write) => this.#writes.has(write));
  }

  /** Fetches an item, or with no `id` a group, on which the commit then depends. */
  #read({ space, group, id }: Omit<Read, 'items'>): Promise<Item[]> {
    const key = keyOf(space, group, id);
    const fetch = async (): Promise<Item[]> => {
      const found =
        id === undefined
          ? await this.#store.list(space, group)
          : [await this.#store.get({ space, group, id })];
      const items = found.filter((item) => item !== undefined);
      this.#reads.push({ space, group, id, items });
      return items;
    };
    const items = this.#fetched.get(key) ?? fetch();
    this.#fetched.set(key, items);
    return items;
  }
}
