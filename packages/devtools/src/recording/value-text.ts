const MAX_DEPTH = 6;
const MAX_ITEMS = 50;
const MAX_STRING = 1000;
const LINE_WIDTH = 44;

interface Walk {
  /** The characters that may still be written. */
  room: number;
  readonly ancestors: object[];
}

type Item = () => string;

/** Shortens a text, and says how much is left out. */
export function clip(text: string, length: number): string {
  if (text.length <= length) return text;
  // Copied, as a slice would keep the whole of a huge string alive.
  const start = [...text.slice(0, length)].join('');
  return `${start}… (${(text.length - length).toLocaleString('en')} more characters)`;
}

function leafText(value: unknown, room: number): string | undefined {
  const length = Math.max(40, Math.min(room, MAX_STRING));
  if (typeof value === 'string') return JSON.stringify(clip(value, length));
  if (typeof value === 'bigint') return clip(`${value}n`, length);
  if (typeof value === 'function') return clip(`[function ${value.name || 'anonymous'}]`, length);
  if (typeof value !== 'object' || value === null) return clip(String(value), length);
  if (value instanceof Date) return value.toJSON() ?? 'Invalid Date';
  if (value instanceof Error || value instanceof RegExp || value instanceof URL) {
    return clip(String(value), length);
  }
  if (value instanceof Element) {
    return clip(`<${value.localName}${value.id && ` id="${value.id}"`}>`, length);
  }
  if (value instanceof Node) return `[${value.nodeName}]`;
  if (value instanceof Event) return clip(`[${value.constructor.name} ${value.type}]`, length);
  if (ArrayBuffer.isView(value) || value instanceof ArrayBuffer) {
    return `[${value.constructor.name} of ${value.byteLength} bytes]`;
  }
}

/** A getter is never called: looking at a payload must not run the app's code. */
function propertyText(owner: object, key: string | number, walk: Walk): string {
  const property = Object.getOwnPropertyDescriptor(owner, key);
  return property?.get ? '[getter]' : textOf(property?.value, walk);
}

function keyText(key: string): string {
  return /^[\w$]{1,80}$/.test(key) ? key : JSON.stringify(clip(key, 80));
}

function* itemsOf(value: object, keys: string[], walk: Walk): Generator<Item> {
  if (Array.isArray(value)) {
    for (let index = 0; index < value.length; index++) yield () => propertyText(value, index, walk);
  } else if (value instanceof Map) {
    for (const [key, item] of value) yield () => `${textOf(key, walk)} => ${textOf(item, walk)}`;
  } else if (value instanceof Set) {
    for (const item of value) yield () => textOf(item, walk);
  }
  for (const key of keys) {
    walk.room -= keyText(key).length;
    yield () => `${keyText(key)}: ${propertyText(value, key, walk)}`;
  }
}

function containerText(value: object, walk: Walk): string {
  const isArray = Array.isArray(value);
  const isCollection = value instanceof Map || value instanceof Set;
  const keys = isArray || isCollection ? [] : Object.keys(value);
  const size = isArray ? value.length : isCollection ? value.size : keys.length;
  const kind: string = Object.getPrototypeOf(value)?.constructor?.name ?? 'Object';
  const [open, close] = isArray ? ['[', ']'] : [kind === 'Object' ? '{' : `${kind} {`, '}'];
  if (!size) return open + close;

  const lines: string[] = [];
  walk.ancestors.push(value);
  try {
    for (const item of itemsOf(value, keys, walk)) {
      if (walk.room <= 0 || lines.length === MAX_ITEMS || walk.ancestors.length > MAX_DEPTH) break;
      walk.room -= 2 * walk.ancestors.length + 2;
      lines.push(item());
    }
  } finally {
    walk.ancestors.pop();
  }
  if (lines.length < size) lines.push(`… ${(size - lines.length).toLocaleString('en')} more`);

  const oneLine = lines.join(', ');
  if (oneLine.length > LINE_WIDTH) {
    return `${open}\n  ${lines.join(',\n').replaceAll('\n', '\n  ')}\n${close}`;
  }
  return isArray ? `[${oneLine}]` : `${open} ${oneLine} }`;
}

function textOf(value: unknown, walk: Walk): string {
  try {
    const leaf = leafText(value, walk.room);
    if (leaf === undefined) {
      const container = value as object;
      return walk.ancestors.includes(container) ? '[circular]' : containerText(container, walk);
    }
    walk.room -= leaf.length;
    return leaf;
  } catch {
    return '[unreadable]';
  }
}

/** Any value as text of about `room` characters at most. It never throws. */
export function valueText(value: unknown, room: number): string {
  return textOf(value, { room, ancestors: [] });
}

/** An error with its stack, or whatever else was thrown. */
export function errorText(error: unknown, room: number): string {
  const summary = valueText(error, room);
  try {
    const stack = error instanceof Error ? clip(error.stack ?? '', room) : '';
    // Only some browsers start a stack with the message.
    return stack.startsWith(summary) ? stack : `${summary}\n${stack}`.trimEnd();
  } catch {
    return summary;
  }
}
