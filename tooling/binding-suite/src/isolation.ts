import { format } from 'node:util';
import { createRuntime, getDefaultRuntime, setDefaultRuntime } from '@triggery/core';
import { expect, onTestFinished, vi, beforeEach } from 'vitest';

let logged: string[] = [];

/** The warnings and errors logged so far, which now count as expected. */
export function takeLogged(): string[] {
  return logged.splice(0);
}

/** Gives each test a default runtime of its own, and fails it if it logs what it did not take. */
export function isolateTests(): void {
  beforeEach(() => {
    logged = [];
    const spies = (['warn', 'error'] as const).map((level) =>
      vi.spyOn(console, level).mockImplementation((...parts) => logged.push(format(...parts))),
    );
    setDefaultRuntime(createRuntime());

    // These callbacks run last to first, so this one also sees what a test's own clean-up logs.
    onTestFinished(() => {
      getDefaultRuntime().dispose();
      for (const spy of spies) spy.mockRestore();
      expect(takeLogged(), 'unexpected console output').toEqual([]);
    });
  });
}

/** A module-level trigger left alive would be adopted by the providers of later tests. */
export function disposeAfterTest<T extends { dispose(): void }>(disposable: T): T {
  onTestFinished(() => disposable.dispose());
  return disposable;
}
