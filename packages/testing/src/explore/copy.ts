/**
 * Arguments or an answer as they are when sent: the sender's state may change while they travel.
 * Only arrays and plain objects are copied.
 */
export function copyOf(value: unknown, copies = new Map<unknown, object>()): unknown {
  if (typeof value !== 'object' || !value) return value;
  if (copies.has(value)) return copies.get(value);
  if (!Array.isArray(value) && Object.getPrototypeOf(value) !== Object.prototype) return value;
  const copy = Array.isArray(value) ? [] : {};
  copies.set(value, copy);
  const fields = Object.getOwnPropertyDescriptors(value);
  for (const field of Object.values(fields)) {
    if ('value' in field) field.value = copyOf(field.value, copies);
  }
  return Object.defineProperties(copy, fields);
}
