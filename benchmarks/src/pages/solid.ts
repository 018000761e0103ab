import {
  TriggerRuntimeProvider,
  TriggerScope,
  useAction,
  useCondition,
  useEvent,
  useRuntime,
} from '@triggery/solid';
import { createComponent, createSignal, mapArray, type JSX } from 'solid-js';
import { insert, render } from 'solid-js/web';
import { container, counter, exposePage, noteRender, runtime, watch } from './rows-app.ts';

// Written as Solid's compiler would write it, so that esbuild alone can bundle it.
function Row({ row }: { row: number }): JSX.Element {
  const [count, setCount] = createSignal(0);
  const clicked = useEvent(counter, 'clicked');
  useCondition(counter, 'count', count);
  useAction(counter, 'setCount', (next) => void setCount(next));
  watch(useRuntime(), setCount);

  const button = document.createElement('button');
  button.addEventListener('click', () => clicked());
  insert(button, () => {
    noteRender(row);
    return count();
  });
  return button;
}

function scopedRow(row: number): JSX.Element {
  return createComponent(TriggerScope, {
    id: 'row',
    instance: row,
    get children() {
      return createComponent(Row, { row });
    },
  });
}

const [rows, setRows] = createSignal<number[]>([]);

function App(): JSX.Element {
  return createComponent(TriggerRuntimeProvider, {
    runtime,
    get children() {
      const list = document.createElement('div');
      insert(list, mapArray(rows, scopedRow));
      return list;
    },
  });
}

render(App, container);
exposePage(setRows);
