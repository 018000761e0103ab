import { nearestName } from '@triggery/core/internal';

export function appError(message: string, options?: ErrorOptions): Error {
  return new Error(`[triggery] ${message}`, options);
}

export function unknownName(kind: string, name: string, known: Iterable<string>): Error {
  return appError(`No ${kind} "${name}".${suggest(name, known)}`);
}

export function suggest(name: string, known: Iterable<string>): string {
  const nearest = nearestName(`${name}`, known);
  return nearest ? ` Did you mean "${nearest}"?` : '';
}

export function expectValid(valid: unknown, subject: string, expected: string): void {
  if (!valid) throw appError(`${subject} must be ${expected}.`);
}
