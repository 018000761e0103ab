import type { Logger, Page } from '../types/context.ts';
import type { Limits } from '../types/server.ts';
import type { StreamConfig } from '../types/step.ts';
import type {
  Broadcast,
  Commit,
  CommitResult,
  Item,
  ItemAddress,
  Message,
  Origin,
  Space,
  Store,
  Write,
} from '../types/store.ts';

/** What every run of one server shares. */
export interface Services {
  readonly store: Store;
  readonly limits: Required<Limits>;
  readonly logger: Logger;
  readonly streamConfigs: ReadonlyMap<string, StreamConfig>;
  /** Once for each `key`, which is the message by default. */
  readonly warnOnce: (message: string, key?: string) => void;
}

export type ItemWrite = Exclude<Write, { type: 'clear' }>;

export type Entry = Pick<Item, 'id' | 'value'>;

/** An item before and after a write. An absent value is `null`. */
export interface Transition {
  readonly oldValue: unknown;
  readonly newValue: unknown;
}

/** Where a page starts: after a stored position, or that far into what an atomic run has created. */
export interface Cursor {
  readonly among: 'stored' | 'created';
  readonly after: number;
}

export function cursorText({ among, after }: Cursor): string {
  return `${among === 'created' ? '+' : ''}${after}`;
}

export function parseCursor(text: unknown): Cursor {
  if (typeof text !== 'string' || !/^\+?\d{1,15}$/.test(text)) {
    throw new TypeError('[triggery] "after" must be the "next" of an earlier page.');
  }
  return { among: text.startsWith('+') ? 'created' : 'stored', after: Number(text) };
}

/** One run's way to the store. What it is given has been checked. */
export interface Session {
  get(address: ItemAddress): Promise<unknown>;
  list(space: Space, group: string): Promise<Entry[]>;
  page(space: Space, group: string, cursor: Cursor, limit: number): Promise<Page>;
  write(write: ItemWrite): Promise<Transition>;
  clear(space: Space, group: string): Promise<void>;
  send(message: Message): Promise<void>;
  broadcast(broadcast: Broadcast): Promise<void>;
}

export async function commit(services: Services, work: Commit): Promise<CommitResult> {
  const result = await services.store.commit(work);
  for (const topic of result.status === 'committed' ? result.unheardTopics : []) {
    services.warnOnce(`No step subscribes to the topic "${topic}", so its messages are dropped.`);
  }
  return result;
}

/** Each write is durable when its promise resolves. */
export function directSession(services: Services, origin: () => Origin): Session {
  const commitAlone = (work: Omit<Commit, 'origin'>): Promise<CommitResult> =>
    commit(services, { ...work, origin: origin() });

  return {
    get: async (address) => (await services.store.get(address))?.value ?? null,
    list: (space, group) => services.store.list(space, group),
    async page(space, group, { among, after }, limit) {
      if (among === 'created') {
        throw new TypeError('[triggery] This "after" holds only in the atomic run that got it.');
      }
      const { items, next } = await services.store.page(space, group, { after, limit });
      return {
        items: items.map(({ id, value }) => ({ id, value })),
        next: next === undefined ? null : cursorText({ among, after: next }),
      };
    },
    async write(write) {
      const result = await commitAlone({ writes: [write] });
      const change = result.status === 'committed' ? result.changes[0]?.[0] : undefined;
      // Deleting what is absent changes nothing.
      return change ?? { oldValue: null, newValue: null };
    },
    async clear(space, group) {
      await commitAlone({ writes: [{ type: 'clear', space, group }] });
    },
    async send(message) {
      await commitAlone({ messages: [message] });
    },
    async broadcast(broadcast) {
      await commitAlone({ broadcasts: [broadcast] });
    },
  };
}
