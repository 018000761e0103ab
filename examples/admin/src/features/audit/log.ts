import { defineService } from '@triggery/features';

export interface Log {
  lines(): readonly string[];
  write(line: string): void;
  subscribe(listener: () => void): () => void;
}

export const AuditLog = defineService<Log>('audit-log');

export function createLog(): Log {
  const listeners = new Set<() => void>();
  let lines: readonly string[] = [];
  return {
    lines: () => lines,
    write(line) {
      lines = [...lines, line];
      listeners.forEach((listener) => listener());
    },
    subscribe(listener) {
      listeners.add(listener);
      return () => listeners.delete(listener);
    },
  };
}
