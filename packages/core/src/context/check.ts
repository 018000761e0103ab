import type { CheckCtx } from '../types/context.ts';

type Test = (value: unknown) => unknown;
type Tests = Record<string, Test | undefined>;

/** The handler's `check`, over any object of values. */
export function createCheck<Conditions extends object = Record<string, unknown>>(
  values: Readonly<Partial<Conditions>>,
): CheckCtx<Conditions> {
  const is = (name: string, test: Test): boolean => {
    if (name in Object.prototype && !Object.hasOwn(values, name)) return false;
    const value = values[name as keyof Conditions];
    return value != null && !!test(value);
  };
  return {
    is,
    all: (tests: Tests) => Object.entries(tests).every(([name, test]) => !test || is(name, test)),
    any: (tests: Tests) => Object.entries(tests).some(([name, test]) => test && is(name, test)),
  } as CheckCtx<Conditions>;
}
