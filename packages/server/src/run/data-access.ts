// `state`, `streams` and `enqueue`: they check what users pass, then hand it to a session.
import { isDelay, isRecord } from '../steps/rules.ts';
import { describeIssues, validate } from '../steps/schemas.ts';
import type { EnqueueMessage, Items, State, Streams, WriteResult } from '../types/context.ts';
import type { Validation } from '../types/schema.ts';
import type { ItemAddress, Message, Space } from '../types/store.ts';
import { toStorable } from './limits.ts';
import type { Entry, ItemWrite, Services, Session } from './session.ts';
import { applyOperations, toOperations } from './update-ops.ts';

/** Runs an operation on the session that applies now, or rejects if the run is over. */
export type WithSession = <Result>(
  operation: (session: Session) => Promise<Result>,
) => Promise<Result>;

function toKey(value: unknown, what: string): string {
  if (typeof value === 'string' || Number.isFinite(value)) return String(value);
  const found = value === null ? 'null' : typeof value;
  throw new TypeError(`[triggery] The ${what} must be a string, but it is ${found}.`);
}

/** Motia's users read a listed value either directly or as `{ id, data }`. */
function listed({ id, value }: Entry): unknown {
  if (!isRecord(value)) return value;
  for (const [name, alias] of Object.entries({ id, data: value })) {
    if (name in value) continue;
    Object.defineProperty(value, name, {
      configurable: true,
      get: () => alias,
      // Assigning makes it an ordinary field, which is stored with the rest.
      set: (assigned: unknown) => {
        delete value[name];
        value[name] = assigned;
      },
    });
  }
  return value;
}

function createItems(services: Services, withSession: WithSession, space: Space): Items {
  const owner = space ? `stream "${space}"` : 'state';
  const addressOf = (group: unknown, id: unknown): ItemAddress => ({
    space,
    group: toKey(group, `group in ${owner}`),
    id: toKey(id, `id in ${owner}`),
  });
  const storable = (value: unknown): unknown =>
    toStorable(value, services.limits, `A value in ${owner}`);

  function expectValid(validation: Validation): void {
    if (validation.ok) return;
    const issues = describeIssues(validation.issues);
    throw new TypeError(`[triggery] A value does not match the schema of ${owner}: ${issues}.`);
  }

  /** Returns a promise only for an asynchronous schema. */
  function checkSchema(value: unknown): Promise<void> | void {
    const schema = services.streamConfigs.get(space)?.schema;
    if (!schema) return;
    const validation = validate(schema, value);
    return validation instanceof Promise ? validation.then(expectValid) : expectValid(validation);
  }

  function checkUpdated(updated: unknown): unknown {
    const value = storable(updated);
    const pending = checkSchema(value);
    if (!pending) return value;
    // The error below stands for whatever the schema finds.
    pending.catch(() => {});
    throw new TypeError(
      `[triggery] update() cannot wait for the asynchronous schema of ${owner}. Use set(), or make the schema synchronous.`,
    );
  }

  async function write<T>(change: ItemWrite): Promise<WriteResult<T>> {
    const { oldValue, newValue } = await withSession((session) => session.write(change));
    return { old_value: oldValue as T | null, new_value: newValue as T };
  }

  return {
    async get<T>(group: string, id: string) {
      const address = addressOf(group, id);
      return (await withSession((session) => session.get(address))) as T | null;
    },
    async set<T>(group: string, id: string, given: T) {
      const address = addressOf(group, id);
      const value = storable(given);
      const pending = checkSchema(value);
      if (pending) await pending;
      return write<T>({ ...address, type: 'set', value });
    },
    async update<T>(group: string, id: string, change: unknown) {
      const address = addressOf(group, id);
      const operations = toOperations(storable(change));
      const apply = (current: unknown): unknown =>
        checkUpdated(applyOperations(current, operations));
      return write<T>({ ...address, type: 'update', apply });
    },
    async delete<T>(group: string, id: string) {
      return (await write<T>({ ...addressOf(group, id), type: 'delete' })).old_value;
    },
    async list<T>(group: string) {
      const key = toKey(group, `group in ${owner}`);
      return (await withSession((session) => session.list(space, key))).map(listed) as T[];
    },
  };
}

export function createState(services: Services, withSession: WithSession): State {
  async function clear(group: unknown): Promise<void> {
    const key = toKey(group, 'group in state');
    await withSession((session) => session.clear('', key));
  }
  return Object.assign(createItems(services, withSession, ''), { clear });
}

/** A stream is made on first use, so any name gives one. */
export function createStreams(services: Services, withSession: WithSession): Streams {
  return new Proxy({} as Streams, {
    get: (_, name) =>
      typeof name === 'string' && name ? createItems(services, withSession, name) : undefined,
  });
}

function toMessage(given: EnqueueMessage, { limits }: Services): Message {
  const { topic, data = null, messageGroupId, delaySeconds } = { ...given };
  if (typeof topic !== 'string' || !topic) {
    throw new TypeError('[triggery] enqueue() needs a topic, as in enqueue({ topic, data }).');
  }
  if (delaySeconds !== undefined && !isDelay(delaySeconds)) {
    throw new TypeError(
      `[triggery] "delaySeconds" for "${topic}" must be a number of seconds, from 0 to 100 years.`,
    );
  }
  return {
    topic,
    data: toStorable(data, limits, `A message to "${topic}"`),
    messageGroupId:
      messageGroupId === undefined ? undefined : toKey(messageGroupId, 'messageGroupId'),
    delaySeconds,
  };
}

export function createEnqueue(
  services: Services,
  withSession: WithSession,
): (message: EnqueueMessage) => Promise<void> {
  return async (given) => {
    const message = toMessage(given, services);
    await withSession((session) => session.send(message));
  };
}
