import { createRuntime, createTrigger, type TriggerInspectSnapshot } from '@triggery/core';
import { reactive } from 'vue';
import type { Demo, Schema, Variant } from './demos.ts';

/** An event, or the action that it led to. Times are ms since the recording began. */
interface Moment {
  readonly event: number;
  readonly at: number;
}

/** What became of one event at one trigger. */
export interface Run {
  readonly event: number;
  readonly firedAt: number;
  status: 'waiting' | 'running' | TriggerInspectSnapshot['status'];
  startedAt?: number;
  endedAt?: number;
  reason?: string;
}

export interface Row {
  readonly id: string;
  readonly runs: Run[];
  readonly actions: Moment[];
}

interface Timeline {
  readonly events: Moment[];
  readonly rows: Row[];
  now: number;
  /** Whether the runtime has work left, so that time moves on. */
  live: boolean;
}

export interface Recording {
  readonly timeline: Timeline;
  elapsed(): number;
  fire(): void;
  playBurst(): void;
  stop(): void;
}

/** Runs a demo's triggers on a runtime of their own, and notes what the runtime reports. */
export function startRecording({ variants, burst }: Demo): Recording {
  const timeline = reactive<Timeline>({ events: [], rows: [], now: 0, live: false });
  const runtime = createRuntime({ inspector: true });
  let origin: number | undefined;
  const elapsed = (): number => performance.now() - (origin ??= performance.now());

  function addRow(variant: Variant): Row {
    const trigger = createTrigger<Schema>({ ...variant, events: ['clicked'] }, runtime);
    const row = reactive<Row>({ id: variant.id, runs: [], actions: [] });
    trigger.action('show').subscribe((event) => row.actions.push({ event, at: elapsed() }));
    return row;
  }
  timeline.rows.push(...variants.map(addRow));

  function updateRun(triggerId: string, payload: unknown, change: Partial<Run>): void {
    const row = timeline.rows.find(({ id }) => id === triggerId);
    const run = row?.runs.find(({ event }) => event === payload);
    if (run) Object.assign(run, change);
  }
  runtime.use({
    name: 'timeline',
    onRunStart: ({ triggerId, payload }) =>
      updateRun(triggerId, payload, { status: 'running', startedAt: elapsed() }),
  });
  runtime.subscribe(({ triggerId, payload, status, reason }) =>
    updateRun(triggerId, payload, { status, reason, endedAt: elapsed() }),
  );

  function advance(): void {
    timeline.now = elapsed();
    if (timeline.live) requestAnimationFrame(advance);
  }

  function followUntilSettled(): void {
    if (timeline.live) return;
    timeline.live = true;
    advance();
    void runtime.settled().then(() => (timeline.live = false));
  }

  function fire(): void {
    const event = timeline.events.length + 1;
    const at = elapsed();
    timeline.events.push({ event, at });
    for (const { runs } of timeline.rows) runs.push({ event, firedAt: at, status: 'waiting' });
    // At once, or the time that Vue takes to render would show as waiting.
    runtime.fireSync('clicked', event);
    followUntilSettled();
  }

  createTrigger<Schema>(
    {
      id: 'burst',
      events: ['burst'],
      async handler({ sleep }) {
        for (const pause of burst) {
          await sleep(pause);
          fire();
        }
      },
    },
    runtime,
  );

  return {
    timeline,
    elapsed,
    fire,
    playBurst: () => runtime.fire('burst'),
    stop: runtime.dispose,
  };
}
