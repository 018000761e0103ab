import type { Logger } from '../types/context.ts';
import type { Limits } from '../types/server.ts';
import type { StreamConfig } from '../types/step.ts';
import type {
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
  readonly limits: Limits;
  readonly logger: Logger;
  readonly streamConfigs: ReadonlyMap<string, StreamConfig>;
  readonly warnUnheard: (topic: string) => void;
}

export type ItemWrite = Exclude<Write, { type: 'clear' }>;

export type Entry = Pick<Item, 'id' | 'value'>;

/** An item before and after a write. An absent value is `null`. */
export interface Transition {
  readonly oldValue: unknown;
  readonly newValue: unknown;
}

/** One run's way to the store. What it is given has been checked. */
export interface Session {
  get(address: ItemAddress): Promise<unknown>;
  list(space: Space, group: string): Promise<Entry[]>;
  write(write: ItemWrite): Promise<Transition>;
  clear(space: Space, group: string): Promise<void>;
  send(message: Message): Promise<void>;
}

export async function commit(services: Services, work: Commit): Promise<CommitResult> {
  const result = await services.store.commit(work);
  if (result.status === 'committed') result.unheardTopics.forEach(services.warnUnheard);
  return result;
}

/** Each write is durable when its promise resolves. */
export function directSession(services: Services, origin: () => Origin): Session {
  const commitAlone = (work: Omit<Commit, 'origin'>): Promise<CommitResult> =>
    commit(services, { ...work, origin: origin() });

  return {
    get: async (address) => (await services.store.get(address))?.value ?? null,
    list: (space, group) => services.store.list(space, group),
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
  };
}
