import { valueText } from './value-text.ts';

/** A value as it was when it was recorded. Only its text is kept, so the value can be collected. */
export interface Captured {
  text: string;
}

const pending: (() => void)[] = [];

function writePending(): void {
  for (const write of pending.splice(0)) write();
}

/** Reads the value a microtask later: an effect that fires must not subscribe to what is read. */
export function capture(value: unknown, room: number, toText = valueText): Captured | undefined {
  if (value === undefined) return;
  const captured = { text: '' };
  if (!pending.length) void Promise.resolve().then(writePending);
  pending.push(() => (captured.text = toText(value, room)));
  return captured;
}
