/** What went wrong, without the error's class. Anything can be thrown, and this never throws. */
export function errorMessage(error: unknown): string {
  try {
    // A connection that failed on every address of a host has no message of its own.
    if (error instanceof AggregateError && !error.message) {
      return error.errors.map(errorMessage).join('; ') || error.name;
    }
    if (error instanceof Error) return String(error.message || error.name);
    return typeof error === 'object' ? JSON.stringify(error) : String(error);
  } catch {
    return 'The handler threw a value that cannot be shown.';
  }
}
