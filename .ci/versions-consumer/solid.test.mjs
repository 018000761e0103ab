import { deepStrictEqual } from 'node:assert';
import { test } from 'node:test';
import { TriggerRuntimeProvider, useAction, useCondition, useEvent } from '@triggery/solid';
import { createComponent, createRoot } from 'solid-js';
import { createAnnouncer } from './announce.mjs';

test('a Solid component runs a trigger until it is disposed', async () => {
  const { runtime, trigger } = createAnnouncer();
  const shown = [];
  let change;
  function Counter() {
    useCondition(trigger, 'count', () => 1);
    useAction(trigger, 'show', (text) => void shown.push(text));
    change = useEvent(trigger, 'changed');
  }
  const dispose = createRoot((dispose) => {
    createComponent(TriggerRuntimeProvider, {
      runtime,
      get children() {
        return createComponent(Counter, {});
      },
    });
    return dispose;
  });
  change(2);
  await runtime.settled();
  dispose();
  change(3);
  await runtime.settled();
  deepStrictEqual(shown, ['2 and 1']);
});
