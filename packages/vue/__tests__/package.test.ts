import { expect, it } from 'vitest';
import * as binding from '@triggery/vue';
import { sharedExports } from 'binding-suite';

it('exports its public names and no others', () => {
  const own = [
    'RUNTIME_KEY',
    'SCOPE_KEY',
    'TriggerRuntimePlugin',
    'provideTriggerRuntime',
    'provideTriggerScope',
  ];

  expect(Object.keys(binding).sort()).toEqual([...sharedExports, ...own].sort());
});
