import type { TriggerInspectSnapshot } from '@triggery/core';

const MAX_STRING_LENGTH = 10_000;
const MAX_DEPTH = 20;
/** Roughly the characters of JSON that one value may become. */
const MAX_SIZE = 50_000;
const SIZE_OF_A_VALUE = 10;

interface Walk {
  readonly ancestors: Set<object>;
  room: number;
}

/** Cuts a long text, and says how much is missing. */
export function clip(text: string, length: number = MAX_STRING_LENGTH): string {
  if (text.length <= length) return text;
  // `join` copies, where a concatenated slice would keep the whole text in memory.
  return [text.slice(0, length), `… ${text.length - length} more characters`].join('');
}

/**
 * A bounded copy that survives both `JSON.stringify` and structured cloning. Never throws.
 * Serialising libraries handle cycles, but stop at a throwing getter and copy text of any length.
 */
export function toPlainData(value: unknown): unknown {
  return copy(() => value, { ancestors: new Set(), room: MAX_SIZE });
}

/** Each field is bounded alone, so that a huge error cannot crowd out the payload. */
export function toPlainRecord(record: TriggerInspectSnapshot): TriggerInspectSnapshot {
  const fields = Object.entries(record).map(([name, value]) => [name, toPlainData(value)]);
  return Object.fromEntries(fields) as TriggerInspectSnapshot;
}

function copy(read: () => unknown, walk: Walk): unknown {
  walk.room -= SIZE_OF_A_VALUE;
  try {
    const value = read();
    const plain = typeof value === 'object' && value ? copyObject(value, walk) : copyScalar(value);
    if (typeof plain === 'string') walk.room -= plain.length;
    return plain;
  } catch {
    return '[Unreadable]';
  }
}

function copyScalar(value: unknown): unknown {
  switch (typeof value) {
    case 'string':
      return clip(value);
    case 'number':
      return Number.isFinite(value) ? value : String(value);
    case 'bigint':
      return clip(`${value}n`);
    case 'symbol':
      return clip(String(value));
    case 'function':
      return clip(`[Function ${value.name || 'anonymous'}]`);
    default:
      return value;
  }
}

function copyObject(value: object, walk: Walk): unknown {
  const label = labelOfOpaque(value);
  if (label) return clip(`[${label}]`);
  if (walk.ancestors.has(value)) return '[Circular]';
  if (walk.ancestors.size >= MAX_DEPTH) return '[Too deep]';
  walk.ancestors.add(value);
  try {
    return copyContents(value, walk);
  } finally {
    walk.ancestors.delete(value);
  }
}

/** Names the objects whose contents would be a whole page, or millions of numbers. */
function labelOfOpaque(value: object): string | undefined {
  const kind = Object.prototype.toString.call(value).slice('[object '.length, -1);
  if (value === globalThis || kind === 'Window') return 'Window';
  if (ArrayBuffer.isView(value) || value instanceof ArrayBuffer) {
    return `${kind} of ${value.byteLength} bytes`;
  }
  // By shape, as a node from another frame is no instance of this one's `Node`.
  if ('nodeType' in value && 'cloneNode' in value) {
    const { nodeName, id } = value as Element;
    return `Node ${nodeName.toLowerCase()}${id ? `#${id}` : ''}`;
  }
  return undefined;
}

function copyContents(value: object, walk: Walk): unknown {
  if (Array.isArray(value)) return copyItems(value, value.length, walk);
  if (value instanceof Map || value instanceof Set) return copyItems(value, value.size, walk);
  if (value instanceof RegExp) return clip(String(value));
  if (value instanceof Error) {
    const names = ['name', 'message', 'stack', ...('cause' in value ? ['cause'] : [])];
    return copyFields(value, [...new Set([...names, ...Object.keys(value)])], walk);
  }
  const json: unknown =
    'toJSON' in value && typeof value.toJSON === 'function' ? value.toJSON() : value;
  return json === value ? copyFields(value, Object.keys(value), walk) : copy(() => json, walk);
}

function copyItems(items: Iterable<unknown>, count: number, walk: Walk): unknown[] {
  const copies: unknown[] = [];
  for (const item of items) {
    if (walk.room <= 0) return [...copies, `… ${count - copies.length} more`];
    copies.push(copy(() => item, walk));
  }
  return copies;
}

function copyFields(value: object, names: string[], walk: Walk): object {
  const fields: [string, unknown][] = [];
  for (const name of names) {
    if (walk.room <= 0) {
      fields.push(['…', `${names.length - fields.length} more`]);
      break;
    }
    walk.room -= name.length;
    fields.push([clip(name), copy(() => Reflect.get(value, name), walk)]);
  }
  // Unlike assignment, this keeps a field named `__proto__` a field.
  return Object.fromEntries(fields);
}
