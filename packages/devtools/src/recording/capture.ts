import { plainJson } from './plain-json.ts';
import { errorText, valueText } from './value-text.ts';

/** A value as it was when it was recorded. Only text is kept, so the value can be collected. */
export interface Captured {
  /** Set if it is plain data, and not too large. */
  json?: string | undefined;
  /** Set if the JSON does not tell all. */
  text?: string | undefined;
}

const pending: (() => void)[] = [];

function writePending(): void {
  for (const write of pending.splice(0)) write();
}

/** Reads a microtask later: an effect that fires must not subscribe to what is read. */
function later(value: unknown, write: (captured: Captured) => void): Captured | undefined {
  if (value === undefined) return;
  const captured: Captured = {};
  if (!pending.length) void Promise.resolve().then(writePending);
  pending.push(() => write(captured));
  return captured;
}

/** With `earlier`, a value that has not changed since shares its text. */
export function capture(value: unknown, room: number, earlier?: Captured): Captured | undefined {
  return later(value, (captured) => {
    const plain = plainJson(value, room);
    const text = plain && !plain.hasGaps ? undefined : valueText(value, room);
    captured.json = plain?.json === earlier?.json ? earlier?.json : plain?.json;
    captured.text = text === earlier?.text ? earlier?.text : text;
  });
}

export function captureError(error: unknown, room: number): Captured | undefined {
  return later(error, (captured) => (captured.text = errorText(error, room)));
}

export function textOf(captured: Captured | undefined): string {
  if (!captured) return 'undefined';
  const { json, text } = captured;
  return text ?? (json === undefined ? '' : valueText(JSON.parse(json), 2 * json.length + 100));
}

export function lineOf(captured: Captured | undefined): string {
  return textOf(captured).replace(/\s*\n\s*/g, ' ');
}
