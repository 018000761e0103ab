import { nearestName } from '@triggery/core/internal';
import type { ExploreOptions } from './types.ts';

/** A mistake in the use of `explore`, as opposed to one in the code under test. */
export class UsageError extends Error {}

export function expectUsage(valid: unknown, problem: string): asserts valid {
  if (!valid) throw new UsageError(`[triggery] explore: ${problem}.`);
}

/** A misspelt option would quietly change what is searched. */
export function expectFields(given: unknown, known: readonly string[], owner: string): void {
  const isObject = typeof given === 'object' && given && !Array.isArray(given);
  expectUsage(isObject, `the options of ${owner} must be an object, such as { ${known[0]} }`);
  for (const field of Object.keys(given as object)) {
    if (known.includes(field)) continue;
    const nearest = nearestName(field, known);
    expectUsage(false, `${owner} has no option "${field}". The nearest is "${nearest}"`);
  }
}

export function expectMs(ms: unknown, field: string): void {
  const valid = ms === undefined || (typeof ms === 'number' && ms >= 0);
  expectUsage(valid, `"${field}" must be a number of ms, 0 or more`);
}

// A record, so that the compiler notices an option that is missing here.
const OPTIONS: Record<keyof ExploreOptions, true> = {
  triggers: true,
  maxOrders: true,
  replay: true,
  allowStuck: true,
  around: true,
  middleware: true,
  inspector: true,
  inspectorBufferSize: true,
  maxCascadeDepth: true,
  onError: true,
  staleActions: true,
};

export function checkArguments(options: ExploreOptions, scenario: unknown): void {
  expectUsage(typeof scenario === 'function', 'it takes options, and then the scenario');
  for (const field of ['clock', 'runtime']) {
    expectUsage(
      !(field in Object(options)),
      `remove "${field}", as each order has a runtime and a virtual clock of its own`,
    );
  }
  expectFields(options, Object.keys(OPTIONS), 'explore');
  const { maxOrders = 1, allowStuck = false, around, onError } = options;
  const isAllowance = typeof allowStuck === 'boolean' || Array.isArray(allowStuck);
  expectUsage(isAllowance, '"allowStuck" must be true, or a list of trigger ids');
  const isCount = maxOrders >= 1 && (Number.isInteger(maxOrders) || maxOrders === Infinity);
  expectUsage(isCount, '"maxOrders" must be a whole number, 1 or more');
  expectUsage(!around || typeof around === 'function', '"around" must be a function, such as act');
  expectUsage(!onError || typeof onError === 'function', '"onError" must be a function');
}
