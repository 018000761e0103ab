import {
  TriggerRuntimeProvider,
  TriggerScope,
  useAction,
  useCondition,
  useEvent,
  useRuntime,
} from '@triggery/react';
import { createElement, useState, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { container, counter, exposePage, noteRender, runtime, watch } from './rows-app.ts';

function Row({ row }: { row: number }): ReactNode {
  const [count, setCount] = useState(0);
  const clicked = useEvent(counter, 'clicked');
  useCondition(counter, 'count', () => count);
  useAction(counter, 'setCount', setCount);
  watch(useRuntime(), setCount);
  noteRender(row);
  return createElement('button', { onClick: () => clicked() }, count);
}

const root = createRoot(container);

exposePage((rows) => {
  const list = rows.map((row) =>
    createElement(
      TriggerScope,
      { key: row, id: 'row', instance: row },
      createElement(Row, { row }),
    ),
  );
  const app = createElement(TriggerRuntimeProvider, { runtime }, list);
  // The parent is new with the rows: React looks through the later siblings for each one that it
  // inserts into a mounted parent, which is quadratic with or without Triggery.
  flushSync(() => root.render(createElement('div', { key: rows.length }, app)));
});
