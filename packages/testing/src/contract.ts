import { conditionChecks } from './contract/condition-checks.ts';
import type { ConditionAdapterSetup } from './contract/setup.ts';
import { sourceChecks } from './contract/source-checks.ts';

export type { ConditionAdapterSetup, ContractSchema, ContractState } from './contract/setup.ts';

/** Declares the tests that every store adapter must pass, in the test runner that `setup` gives. */
export function describeConditionAdapter<Store>(setup: ConditionAdapterSetup<Store>): void {
  const { describe, it, createSource } = setup;
  if (typeof describe !== 'function' || typeof it !== 'function') {
    throw new TypeError(
      '[triggery] describeConditionAdapter has no test runner of its own. ' +
        'Pass "describe" and "it" from yours in the setup.',
    );
  }
  const checks = {
    ...conditionChecks(setup),
    ...(createSource && sourceChecks({ ...setup, createSource })),
  };
  describe(`${setup.name} keeps the adapter contract`, () => {
    for (const [title, check] of Object.entries(checks)) it(title, check);
  });
}
