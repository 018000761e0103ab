export interface Edit {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

export function insertion(position: number, text: string): Edit {
  return { start: position, end: position, text };
}

/** Deletes a range, with its line if nothing else is on it, or else with the spaces after it. */
export function deletion(text: string, start: number, end: number): Edit {
  const before = /(?:^|[\r\n])([ \t]*)$/.exec(text.slice(0, start))?.[1];
  const [after, spaces, lineEnd] = /^([ \t]*)(\r\n|\r|\n)?/.exec(text.slice(end))!;
  return before !== undefined && lineEnd
    ? { start: start - before.length, end: end + after.length, text: '' }
    : { start, end: end + spaces!.length, text: '' };
}

/** Applies edits that do not overlap. Every other character stays. */
export function applyEdits(text: string, edits: readonly Edit[]): string {
  let result = '';
  let position = 0;
  for (const edit of [...edits].sort((a, b) => a.start - b.start || a.end - b.end)) {
    result += text.slice(position, edit.start) + edit.text;
    position = Math.max(position, edit.end);
  }
  return result + text.slice(position);
}
