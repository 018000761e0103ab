import { isRecord } from '../steps/rules.ts';
import type { UpdateOp } from '../types/context.ts';

type Container = Record<string, unknown>;

const OPERATIONS = ['set', 'increment', 'decrement', 'merge', 'remove'];
const FORBIDDEN_KEYS = ['__proto__', 'constructor', 'prototype'];

function refuse(path: unknown, problem: string): never {
  throw new TypeError(`[triggery] Cannot update "${path ?? ''}": ${problem}.`);
}

function keysOf(path: string | undefined): string[] {
  return path ? path.split('.') : [];
}

function isContainer(value: unknown): value is Container {
  return typeof value === 'object' && value !== null;
}

function childOf(parent: unknown, key: string): unknown {
  return isContainer(parent) && Object.hasOwn(parent, key) ? parent[key] : undefined;
}

export function valueAt(value: unknown, path: string): unknown {
  return keysOf(path).reduce(childOf, value);
}

function checkOperation(op: UpdateOp): void {
  if (!OPERATIONS.includes(op?.type)) {
    refuse(op?.path, `an operation's "type" must be one of ${OPERATIONS.join(', ')}`);
  }
  const path = op.type === 'merge' ? (op.path ?? '') : op.path;
  if (typeof path !== 'string') refuse(path, '"path" must be a string, such as "totals.net"');
  if (keysOf(path).some((key) => FORBIDDEN_KEYS.includes(key))) {
    refuse(path, `a path may not go through ${FORBIDDEN_KEYS.join(', ')}`);
  }
  if (op.type === 'remove' && !path) refuse(path, 'to remove the whole item, use delete()');
  if (op.type === 'set' && op.value === undefined) refuse(path, '"set" needs a "value"');
  if (op.type === 'merge' && !isRecord(op.value))
    refuse(path, '"merge" needs an object as "value"');
  if ('by' in op && !Number.isFinite(op.by)) refuse(path, '"by" must be a finite number');
}

/** Reads the JSON that `update` was given as a list of valid operations. */
export function toOperations(change: unknown): UpdateOp[] {
  if (isRecord(change)) return [{ type: 'merge', value: change }];
  if (!Array.isArray(change)) refuse('', 'update() takes an object or an array of operations');
  change.forEach(checkOperation);
  return change;
}

function nextValue(current: unknown, op: Exclude<UpdateOp, { type: 'remove' }>): unknown {
  if (op.type === 'set') return structuredClone(op.value);
  if (op.type === 'merge') {
    const base = current ?? {};
    if (!isRecord(base)) refuse(op.path, 'it is not an object, so nothing can be merged into it');
    return { ...base, ...structuredClone(op.value) };
  }
  const base = current ?? 0;
  if (typeof base !== 'number')
    refuse(op.path, `it is not a number, so "${op.type}" does not apply`);
  const sum = base + (op.by ?? 1) * (op.type === 'increment' ? 1 : -1);
  return Number.isFinite(sum) ? sum : refuse(op.path, 'the result is not a finite number');
}

function isIndexUpTo(key: string, last: number): boolean {
  return /^(0|[1-9]\d*)$/.test(key) && Number(key) <= last;
}

function remove(parent: unknown, key: string): void {
  if (!Array.isArray(parent)) {
    if (isContainer(parent)) delete parent[key];
  } else if (isIndexUpTo(key, parent.length - 1)) {
    parent.splice(Number(key), 1);
  }
}

/** `holder.item` is the value, so that an empty path is no special case. */
function applyOperation(holder: Container, op: UpdateOp): void {
  const keys = keysOf(op.path);
  if (op.type === 'remove')
    return remove(keys.slice(0, -1).reduce(childOf, holder.item), keys.at(-1)!);

  let parent = holder;
  let key = 'item';
  for (const nextKey of keys) {
    const child = childOf(parent, key) ?? (parent[key] = {});
    if (!isContainer(child)) refuse(op.path, `"${nextKey}" would be a field of a ${typeof child}`);
    if (Array.isArray(child) && !isIndexUpTo(nextKey, child.length)) {
      refuse(op.path, `"${nextKey}" must be an index from 0 to ${child.length}`);
    }
    parent = child;
    key = nextKey;
  }
  parent[key] = nextValue(childOf(parent, key), op);
}

/** Changes neither argument: a commit may apply the same operations more than once. */
export function applyOperations(current: unknown, operations: readonly UpdateOp[]): unknown {
  const holder = { item: structuredClone(current) };
  for (const op of operations) applyOperation(holder, op);
  return holder.item ?? (operations.some(({ type }) => type === 'set') ? null : {});
}
