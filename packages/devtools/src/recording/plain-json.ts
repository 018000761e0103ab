/** Ends a walk. It is one object, as an error's stack would cost more than the walk. */
const NOT_PLAIN = {};

interface Walk {
  /** The characters that may still be written. That also ends a cycle. */
  room: number;
  /** A field that was `undefined` has been left out. */
  hasGaps: boolean;
}

function spend(walk: Walk, characters: number): void {
  if ((walk.room -= characters) < 0) throw NOT_PLAIN;
}

/** A getter is never called: looking at a value must not run the app's code. */
function fieldOf(owner: object, key: string | number): unknown {
  const property = Object.getOwnPropertyDescriptor(owner, key);
  if (!property || property.get) throw NOT_PLAIN;
  return property.value;
}

function write(value: unknown, walk: Walk): string {
  spend(walk, typeof value === 'string' ? value.length + 2 : 3);
  if (typeof value === 'string') return JSON.stringify(value);
  if (value === null || typeof value === 'boolean' || Number.isFinite(value)) return `${value}`;
  if (typeof value !== 'object') throw NOT_PLAIN;

  const parts: string[] = [];
  if (Array.isArray(value)) {
    for (let index = 0; index < value.length; index++)
      parts.push(write(fieldOf(value, index), walk));
    return `[${parts}]`;
  }
  const prototype: unknown = Object.getPrototypeOf(value);
  if (prototype && prototype !== Object.prototype) throw NOT_PLAIN;
  for (const key of Object.keys(value)) {
    const field = fieldOf(value, key);
    if (field === undefined) walk.hasGaps = true;
    else parts.push(`${write(key, walk)}:${write(field, walk)}`);
  }
  return `{${parts}}`;
}

/** A value as JSON, if that loses nothing of it and takes about `room` characters at most. */
export function plainJson(
  value: unknown,
  room: number,
): { json: string; hasGaps: boolean } | undefined {
  const walk = { room, hasGaps: false };
  try {
    return { json: write(value, walk), hasGaps: walk.hasGaps };
  } catch {
    return undefined;
  }
}
