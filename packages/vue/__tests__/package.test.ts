import { expect, it } from 'vitest';
import * as binding from '@triggery/vue';

it('exports its public names and no others', () => {
  expect(Object.keys(binding).sort()).toEqual([
    'RUNTIME_KEY',
    'SCOPE_KEY',
    'TriggerRuntimePlugin',
    'TriggerRuntimeProvider',
    'TriggerScope',
    'createNamedHooks',
    'provideTriggerRuntime',
    'provideTriggerScope',
    'useAction',
    'useCondition',
    'useEvent',
    'useInlineTrigger',
    'useInspect',
    'useInspectHistory',
    'useRunning',
    'useRuntime',
    'useScope',
    'useSetCondition',
    'useSourceEvent',
    'useTrigger',
  ]);
});
