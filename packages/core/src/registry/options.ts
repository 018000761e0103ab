import type { RuntimeOptions } from '../types/runtime.ts';

function expectOption(valid: unknown, option: string, expected: string): void {
  if (!valid) throw new Error(`[triggery] createRuntime: "${option}" must be ${expected}.`);
}

/** Refuses the options that would otherwise switch a limit off, or fail far from their cause. */
export function checkOptions(options: RuntimeOptions): void {
  const { clock, onError, staleActions = 'drop' } = options;
  for (const option of ['maxCascadeDepth', 'inspectorBufferSize'] as const) {
    expectOption((options[option] ?? 0) >= 0, option, '0 or more');
  }
  expectOption(['drop', 'allow'].includes(staleActions), 'staleActions', 'one of drop, allow');
  expectOption(!onError || typeof onError === 'function', 'onError', 'a function');
  for (const method of ['now', 'setTimeout', 'clearTimeout'] as const) {
    expectOption(!clock || typeof clock[method] === 'function', `clock.${method}`, 'a function');
  }
}
