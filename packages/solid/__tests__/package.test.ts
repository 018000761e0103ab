import { expect, it } from 'vitest';
import * as binding from '@triggery/solid';

it('exports its public names and no others', () => {
  expect(Object.keys(binding).sort()).toEqual([
    'RuntimeContext',
    'ScopeContext',
    'TriggerRuntimeProvider',
    'TriggerScope',
    'createNamedHooks',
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
