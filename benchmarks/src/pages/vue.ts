import {
  TriggerRuntimePlugin,
  TriggerScope,
  useAction,
  useCondition,
  useEvent,
  useRuntime,
} from '@triggery/vue';
import { createApp, defineComponent, h, ref, shallowRef, type VNode } from 'vue';
import { container, counter, exposePage, noteRender, runtime, watch } from './rows-app.ts';

const Row = defineComponent(
  (props: { row: number }) => {
    const count = ref(0);
    const clicked = useEvent(counter, 'clicked');
    useCondition(counter, 'count', () => count.value);
    useAction(counter, 'setCount', (next) => void (count.value = next));
    watch(useRuntime(), count);
    return () => {
      noteRender(props.row);
      return h('button', { onClick: () => clicked() }, count.value);
    };
  },
  { props: ['row'] },
);

function scopedRow(row: number): VNode {
  return h(TriggerScope, { key: row, id: 'row', instance: row }, () => h(Row, { row }));
}

const rows = shallowRef<number[]>([]);

createApp(() => h('div', rows.value.map(scopedRow)))
  .use(TriggerRuntimePlugin, { runtime })
  .mount(container);

exposePage((next) => (rows.value = next));
