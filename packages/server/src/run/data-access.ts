// `state`, `streams` and `enqueue`: they check what users pass, then hand it to a session.
import { isDelay, isRecord } from '../steps/rules.ts';
import { describeIssues, validate } from '../steps/schemas.ts';
import type {
  EnqueueMessage,
  Items,
  Page,
  PageOptions,
  State,
  Stream,
  Streams,
  WriteResult,
} from '../types/context.ts';
import type { Validation } from '../types/schema.ts';
import type { ItemAddress, Message, Space } from '../types/store.ts';
import { findLoss } from './json-loss.ts';
import { toStorable } from './limits.ts';
import { parseCursor, type Entry, type ItemWrite, type Services, type Session } from './session.ts';
import { applyOperations, toOperations } from './update-ops.ts';

/** Runs an operation on the session that applies now, or rejects if the run is over. */
export type WithSession = <Result>(
  operation: (session: Session) => Promise<Result>,
) => Promise<Result>;

export interface Access {
  readonly services: Services;
  readonly withSession: WithSession;
  /** Absent outside a run. */
  readonly stepName?: string;
}

const MOST_PAGE_ITEMS = 1000;

/** `base` is the path of `value` in what is stored. */
function warnOfLoss({ services, stepName }: Access, value: unknown, what: string, base = ''): void {
  const loss = findLoss(value);
  if (!loss) return;
  const path = (base ? [base, ...loss.path] : loss.path).join('.');
  const subject = stepName === undefined ? what : `${what}, from step "${stepName}",`;
  const fault = path ? `has ${loss.what} at "${path}"` : `is ${loss.what}`;
  // The same fault at another index or id is nothing new.
  services.warnOnce(
    `${subject} ${fault}, which is stored as ${loss.storedAs}. Convert it to JSON first.`,
    `${subject} ${fault.replace(/\d+/g, '')}`,
  );
}

/** The value as it will be read back, with a warning if that loses a part of it. */
function checkValue(access: Access, value: unknown, what: string): unknown {
  const copy = toStorable(value, access.services.limits, what);
  warnOfLoss(access, value, what);
  return copy;
}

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

function createItems(access: Access, space: Space): Items {
  const { services, withSession } = access;
  const owner = space ? `stream "${space}"` : 'state';
  const addressOf = (group: unknown, id: unknown): ItemAddress => ({
    space,
    group: toKey(group, `group in ${owner}`),
    id: toKey(id, `id in ${owner}`),
  });
  const what = `A value in ${owner}`;
  const storable = (value: unknown): unknown => toStorable(value, services.limits, what);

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
      const value = checkValue(access, given, what);
      const pending = checkSchema(value);
      if (pending) await pending;
      return write<T>({ ...address, type: 'set', value });
    },
    async update<T>(group: string, id: string, change: unknown) {
      const address = addressOf(group, id);
      const operations = toOperations(storable(change));
      const parts = Array.isArray(change) ? change : [{ value: change }];
      for (const { value, path } of parts) warnOfLoss(access, value, what, path);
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
    async page<T>(group: string, { limit = 100, after }: PageOptions = {}) {
      const key = toKey(group, `group in ${owner}`);
      if (!Number.isInteger(limit) || limit < 1 || limit > MOST_PAGE_ITEMS) {
        throw new RangeError(
          `[triggery] "limit" must be a whole number from 1 to ${MOST_PAGE_ITEMS}.`,
        );
      }
      const cursor = parseCursor(after ?? '0');
      return (await withSession((session) => session.page(space, key, cursor, limit))) as Page<T>;
    },
  };
}

export function createState(access: Access): State {
  async function clear(group: unknown): Promise<void> {
    const key = toKey(group, 'group in state');
    await access.withSession((session) => session.clear('', key));
  }
  return Object.assign(createItems(access, ''), { clear });
}

function createStream(access: Access, space: Space): Stream {
  const send: Stream['send'] = async (channel, given) => {
    const group = toKey(channel?.groupId, `groupId in stream "${space}"`);
    const id = channel.id === undefined ? undefined : toKey(channel.id, `id in stream "${space}"`);
    const event = checkValue(access, given, `An event for stream "${space}"`);
    await access.withSession((session) =>
      session.broadcast({ type: 'broadcast', space, group, id, event }),
    );
  };
  return Object.assign(createItems(access, space), { send });
}

/** A stream is made on first use, so any name gives one. */
export function createStreams(access: Access): Streams {
  return new Proxy({} as Streams, {
    get: (_, name) => (typeof name === 'string' && name ? createStream(access, name) : undefined),
  });
}

function toMessage(given: EnqueueMessage, access: Access): Message {
  const { topic, data = null, messageGroupId, delaySeconds, idempotencyKey } = { ...given };
  if (typeof topic !== 'string' || !topic) {
    throw new TypeError('[triggery] enqueue() needs a topic, as in enqueue({ topic, data }).');
  }
  if (delaySeconds !== undefined && !isDelay(delaySeconds)) {
    throw new TypeError(
      `[triggery] "delaySeconds" for "${topic}" must be a number of seconds, from 0 to 100 years.`,
    );
  }
  // An empty one, such as from a missing header, would make all such messages one.
  if (idempotencyKey === '') {
    throw new TypeError(
      `[triggery] "idempotencyKey" for "${topic}" is empty. Give a key, or leave it out.`,
    );
  }
  return {
    topic,
    idempotencyKey:
      idempotencyKey === undefined ? undefined : toKey(idempotencyKey, 'idempotencyKey'),
    data: checkValue(access, data, `A message to "${topic}"`),
    messageGroupId:
      messageGroupId === undefined ? undefined : toKey(messageGroupId, 'messageGroupId'),
    delaySeconds,
  };
}

export function createEnqueue(access: Access): (message: EnqueueMessage) => Promise<void> {
  return async (given) => {
    const message = toMessage(given, access);
    await access.withSession((session) => session.send(message));
  };
}
