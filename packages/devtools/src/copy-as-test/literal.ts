// Recorded values and names as source code. Whatever they hold, they come out as data.

const LINE_WIDTH = 72;

export function quote(text: string): string {
  const escaped = JSON.stringify(text)
    .slice(1, -1)
    .replace(/\\.|['\u2028\u2029]/g, (found) => {
      if (found === '\\"') return '"';
      if (found === "'") return "\\'";
      return found.length === 1 ? `\\u${found.charCodeAt(0).toString(16)}` : found;
    });
  return `'${escaped}'`;
}

function keyOf(key: string): string {
  // Any other spelling of this one would set the prototype.
  if (key === '__proto__') return `[${quote(key)}]`;
  return /^[a-z_$][\w$]*$/i.test(key) ? key : quote(key);
}

export function listOf(open: string, items: readonly string[], close: string): string {
  const line = items.join(', ');
  const gap = open === '{' && line ? ' ' : '';
  if (line.length <= LINE_WIDTH && !line.includes('\n')) return open + gap + line + gap + close;
  return `${open}\n${items.map((item) => `${indent(item)},\n`).join('')}${close}`;
}

export function indent(code: string): string {
  return code.replace(/^(?=.)/gm, '  ');
}

/** `standIn` may give code to take the place of a string. */
export function literalOf(data: unknown, standIn: (text: string) => string | undefined): string {
  if (typeof data === 'string') return standIn(data) ?? quote(data);
  if (typeof data !== 'object' || !data) return String(data);
  if (Array.isArray(data))
    return listOf(
      '[',
      data.map((item) => literalOf(item, standIn)),
      ']',
    );
  const fields = Object.entries(data).map(
    ([key, field]) => `${keyOf(key)}: ${literalOf(field, standIn)}`,
  );
  return listOf('{', fields, '}');
}

/** Gives each thing a variable of its own. The suffix keeps them from being keywords. */
export function createNamer(suffix: string): (thing: string, words: string) => string {
  const names = new Map<string, string>();
  return (thing, words) => {
    if (names.has(thing)) return names.get(thing)!;
    const stem = (words.match(/[a-z][a-z\d]*/gi) ?? ['the'])
      .map(
        (word, index) => (index ? word[0]!.toUpperCase() : word[0]!.toLowerCase()) + word.slice(1),
      )
      .join('');
    const taken = new Set(names.values());
    let name = stem + suffix;
    for (let count = 2; taken.has(name); count++) name = stem + suffix + count;
    names.set(thing, name);
    return name;
  };
}
