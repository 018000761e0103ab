export function appError(message: string, options?: ErrorOptions): Error {
  return new Error(`[triggery] ${message}`, options);
}

export function expectValid(valid: unknown, subject: string, expected: string): void {
  if (!valid) throw appError(`${subject} must be ${expected}.`);
}
