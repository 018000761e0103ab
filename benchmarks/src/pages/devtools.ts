import { createRuntime, createTrigger } from '@triggery/core';
import { mountDevtools } from '@triggery/devtools';

export type PanelState = 'absent' | 'closed' | 'open';

const RUNS_PER_MS = 1;
const EVENTS = ['saved', 'typed', 'moved', 'paid'];

const runtime = createRuntime({ inspector: true });
let runs = 0;
let mutations = 0;
runtime.subscribe(() => runs++);

type Schema = { events: Record<string, { number: number }>; actions: { show: unknown } };

// One run per event. Between them they fire, are superseded and are skipped for two reasons.
for (const id of EVENTS) {
  createTrigger<Schema>(
    {
      id,
      events: [id],
      when: ({ event }) => id !== 'moved' || event.payload.number % 3 === 0,
      concurrency: id === 'paid' ? 'exhaust' : 'take-latest',
      async handler({ event, actions, sleep }) {
        if (id === 'typed' || id === 'paid') await sleep(20);
        actions.show?.(event.payload);
      },
    },
    runtime,
  );
  runtime.registerAction(id, 'show', () => {});
}

const panelRoot = (): ShadowRoot => document.querySelector('triggery-devtools')!.shadowRoot!;
const nextFrame = (): Promise<number> => new Promise(requestAnimationFrame);

const page = {
  async mount(state: PanelState): Promise<void> {
    if (state === 'absent') return;
    mountDevtools(runtime, { open: state === 'open' });
    await nextFrame();
    const everything = { subtree: true, childList: true, attributes: true, characterData: true };
    new MutationObserver((changes) => (mutations += changes.length)).observe(
      panelRoot(),
      everything,
    );
  },

  /** Fires at a steady rate, catching up after a late timer. Gives the gaps between frames. */
  async load(ms: number): Promise<number[]> {
    const start = performance.now();
    let fired = 0;
    function catchUp(): void {
      const due = Math.min(ms, performance.now() - start) * RUNS_PER_MS;
      for (; fired < due; fired++) {
        const payload = { number: fired, text: `Message ${fired}`, tags: ['a', 'b'] };
        runtime.fire(EVENTS[fired % EVENTS.length]!, payload);
      }
    }
    const timer = setInterval(catchUp, 4);
    const gaps: number[] = [];
    for (let last = start; last < start + ms; last = performance.now()) {
      await nextFrame();
      gaps.push(performance.now() - last);
    }
    clearInterval(timer);
    catchUp();
    await runtime.settled();
    return gaps;
  },

  /** Goes through the whole list of runs, with new rows in every frame. */
  async scroll(frames: number): Promise<void> {
    const list = panelRoot().querySelector('[role=listbox]')!;
    for (let frame = 0; frame < frames; frame++) {
      list.scrollTop += list.scrollHeight / frames;
      await nextFrame();
    }
  },

  counts: () => ({ runs, mutations }),
};

declare global {
  var devtoolsPage: typeof page;
}
globalThis.devtoolsPage = page;
