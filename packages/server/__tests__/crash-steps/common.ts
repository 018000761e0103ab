export const increment = [{ type: 'increment', path: 'count', by: 1 }] as const;

/** A killed process's jobs come back soon, and no run of bad luck turns one into a dead letter. */
export const quickRecovery = { visibilityTimeout: 3, retryDelay: 50, maxRetries: 25 };
