// What the three frameworks' pages share: the trigger, and the probes that the harness reads.
import { createRuntime, createTrigger, type Runtime } from '@triggery/core';

export const counter = createTrigger<{
  events: { clicked: void };
  conditions: { count: number };
  actions: { setCount: number };
}>()({
  id: 'counter',
  scope: 'row',
  events: ['clicked'],
  required: ['count'],
  handler: ({ conditions, actions }) => actions.setCount?.(conditions.count + 1),
});

/** It outlives the rows, so whatever it keeps of them shows as a leak. */
export const runtime: Runtime = createRuntime();

// Detached, so that no style, layout or paint is timed.
export const container: HTMLElement = document.createElement('div');

interface ClickResult {
  rendered: number[];
  changed: number[];
}

interface RowsPage {
  /** Resolves with the number of rows in the DOM, once their effects have run. */
  show(rows: number): Promise<number>;
  click(row: number): Promise<ClickResult>;
  /** Holds weakly what the rows that mount from now on pass to `watch`. */
  startWatching(): void;
  stopWatching(): { watched: number; alive: number };
}

declare global {
  var rowsPage: RowsPage;
}

let rendered: number[] | undefined;
let watched: WeakRef<object>[] | undefined;

export function noteRender(row: number): void {
  rendered?.push(row);
}

export function watch(...objects: object[]): void {
  // A row that renders again is watched already.
  if (rendered) return;
  for (const object of objects) watched?.push(new WeakRef(object));
}

const nextTask = (): Promise<void> => new Promise((resolve) => setTimeout(resolve));
const buttons = (): HTMLButtonElement[] => [...container.querySelectorAll('button')];

export function exposePage(setRows: (rows: number[]) => void): void {
  globalThis.rowsPage = {
    async show(rows) {
      setRows(Array.from({ length: rows }, (_, row) => row));
      await nextTask();
      return container.querySelectorAll('button').length;
    },
    async click(row) {
      const result: ClickResult = { rendered: (rendered = []), changed: [] };
      buttons()[row]?.click();
      // React renders an update made outside its own events in a later task.
      await nextTask();
      await nextTask();
      rendered = undefined;
      result.changed = buttons().flatMap((button, index) =>
        button.textContent === '0' ? [] : index,
      );
      return result;
    },
    startWatching() {
      watched = [];
    },
    stopWatching() {
      const references = watched ?? [];
      watched = undefined;
      const alive = references.filter((reference) => reference.deref()).length;
      return { watched: references.length, alive };
    },
  };
}
