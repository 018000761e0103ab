import { deepStrictEqual } from 'node:assert';
import { test } from 'node:test';
import { TriggerRuntimePlugin, useAction, useCondition, useEvent } from '@triggery/vue';
import { createRenderer, ref } from 'vue';
import { createAnnouncer } from './announce.mjs';

test('a Vue component runs a trigger until it unmounts', async () => {
  const { runtime, trigger } = createAnnouncer();
  const shown = [];
  let change;
  const { createApp } = createRenderer({ createComment: () => ({}), insert() {}, remove() {} });
  const app = createApp({
    setup() {
      const count = ref(1);
      useCondition(trigger, 'count', () => count.value);
      useAction(trigger, 'show', (text) => void shown.push(text));
      change = useEvent(trigger, 'changed');
      return () => null;
    },
  });
  app.use(TriggerRuntimePlugin, { runtime }).mount({});
  change(2);
  await runtime.settled();
  app.unmount();
  change(3);
  await runtime.settled();
  deepStrictEqual(shown, ['2 and 1']);
});
