// Tells the story of what a runtime does.
import type { Middleware, Runtime, TriggerInspectSnapshot } from '@triggery/core';
import {
  describeOpenRuns,
  describeWaits,
  isHeard,
  runIdBehind,
  type TaskView,
} from '@triggery/core/internal';
import { messageOf } from './faults.ts';
import { isReduxAction, withPayload } from './preview.ts';
import type { Character, Line, Story } from './story.ts';

const SKIP_REASONS: Record<string, string> = {
  'concurrency-exhaust': 'a run is in flight',
  'concurrency-take-first': 'a run is in flight',
  'concurrency-queue-latest': 'a newer one takes its place',
  'superseded-by-latest': 'a newer one takes its place',
  debounced: 'a newer one takes its place',
  when: '"when" refuses it',
};

/** As in "is superseded" and "was superseded". */
function endingOf({ status, reason, error }: TriggerInspectSnapshot): [string, string] {
  if (status === 'fired') return ['ends', 'ended'];
  if (status === 'errored') return [`fails: ${messageOf(error).split('\n')[0]}`, 'failed'];
  if (reason === 'timeout') return ['times out', 'timed out'];
  const how = { 'superseded-by-latest': 'superseded', cancelled: 'cancelled' }[reason!];
  return [`is ${how ?? `aborted (${reason})`}`, `was ${how ?? 'aborted'}`];
}

function withSubtasks(task: TaskView): TaskView[] {
  return [task, ...task.subtasks.flatMap(withSubtasks)];
}

interface FollowedRun extends Character {
  /** The actions that have not answered. */
  readonly asked: Set<string>;
  /** How many events had been fired when it started. */
  readonly firesBefore: number;
  /** What it was last seen to wait for, and how the story put that. */
  waitsFor?: string;
  waitText?: string;
}

interface Fired {
  readonly payload: unknown;
  readonly line: Line;
  readonly when: string;
  readonly count: number;
}

export class Narrator {
  /** Set as soon as the runtime exists, which needs the middleware first. */
  runtime!: Runtime;
  readonly #story: Story;
  readonly #runs = new Map<string, FollowedRun>();
  readonly #latestFires = new Map<string, Fired>();
  readonly #putOff = new Set<string>();
  #afterMove: string[] = [];
  #fires = 0;
  #isAnyHeard = false;
  /** An action of a Redux trigger, which is about to come back as an event. */
  #dispatched: unknown;

  constructor(story: Story) {
    this.#story = story;
  }

  readonly middleware: Middleware = {
    name: 'explore',
    onFire: ({ eventName, payload, parentRunId }) => {
      const { line } = this.#story;
      const count = ++this.#fires;
      this.#isAnyHeard ||= isHeard(this.runtime, eventName);
      this.#latestFires.set(eventName, { payload, line, when: this.#story.now(), count });
      if (payload !== undefined && payload === this.#dispatched) return;
      const event = withPayload(eventName, payload);
      this.#story.note(this.#runs.get(parentRunId!), `fires ${eventName}`, () => `fires ${event}`);
    },
    onSkip: ({ triggerId, eventName, reason }) => {
      const why = SKIP_REASONS[reason] ?? reason;
      const text = `${triggerId} skips ${eventName}: ${why}`;
      this.#story.note(undefined, `skips ${eventName}`, () => text);
    },
    onRunStart: ({ runId, triggerId, key, instance, eventName, payload }) => {
      const { line } = this.#story;
      const parts = [instance, key].filter((part) => part !== undefined);
      const name = parts.length ? `${triggerId}[${parts.join(', ')}]` : triggerId;
      const run = {
        triggerId,
        name,
        from: line,
        asked: new Set<string>(),
        firesBefore: this.#fires,
      };
      this.#runs.set(runId, run);
      const fired = this.#latestFires.get(eventName);
      const isPlain = fired?.line === line && Object.is(fired.payload, payload);
      const text = isPlain ? 'starts' : `starts on ${withPayload(eventName, payload)}`;
      this.#story.note(run, 'starts', () => text);
    },
    onRunEnd: (record) => {
      const run = this.#runs.get(record.runId)!;
      const [present, past] = endingOf(record);
      run.ending = `${past} ${this.#story.now()}`;
      const { line } = this.#story;
      const hasActed = line.clauses.filter(({ subject }) => subject === run).length > 1;
      const goesWithoutSaying = record.status === 'fired' && run.from === line && hasActed;
      this.#story.note(run, past, () => (goesWithoutSaying ? '' : present));
    },
    onActionStart: ({ runId, actionName, payload }) => {
      this.#runs.get(runId)?.asked.add(actionName);
      this.#noteAction(runId, actionName, payload, '');
    },
    onActionDropped: ({ runId, actionName, payload }) =>
      this.#noteAction(runId, actionName, payload, ' in vain, as it is over'),
    onActionEnd: ({ runId, actionName }) => void this.#runs.get(runId)?.asked.delete(actionName),
    onError: ({ runId, actionName }) => void this.#runs.get(runId)?.asked.delete(actionName),
  };

  /** The run whose code is on the stack, or whose signal this is. */
  runBehind(signal: AbortSignal | undefined): Character | undefined {
    return this.#runs.get(runIdBehind(this.runtime, signal)!);
  }

  /** The events that were fired, if nothing listened to any of them. */
  unheardEvents(): string[] {
    return this.#isAnyHeard || this.#runs.size ? [] : [...this.#latestFires.keys()];
  }

  /** For an effect that is noticed before its cause. */
  noteAfterMove(words: string): void {
    this.#afterMove.push(words);
  }

  /** Tells what the move has left waiting. */
  endMove(): void {
    for (const { runId, triggerId, event, startedAt } of describeOpenRuns(this.runtime)) {
      const { eventName } = event;
      if (startedAt() !== undefined || this.#putOff.has(runId)) continue;
      this.#putOff.add(runId);
      const text = `${triggerId} keeps ${eventName} for later`;
      this.#story.note(undefined, `keeps ${eventName}`, () => text);
    }
    for (const { runId, tasks } of describeWaits(this.runtime)) this.#noteWaits(runId, tasks);
    for (const words of this.#afterMove.splice(0)) this.#story.note(undefined, words);
  }

  /** The runs in flight, each with what it waits for if the engine knows that. */
  runsInFlight(): { triggerId: string; name: string; waitsFor: string | undefined }[] {
    return describeWaits(this.runtime).map(({ runId }) => {
      const { triggerId, name, waitText, asked } = this.#runs.get(runId)!;
      const [action] = asked;
      return {
        triggerId,
        name,
        waitsFor: waitText ?? (action && `the answer of the action "${action}"`),
      };
    });
  }

  #noteAction(runId: string, name: string, payload: unknown, outcome: string): void {
    const isDispatch = isReduxAction(name, payload);
    if (isDispatch) this.#dispatched = payload;
    const verb = isDispatch ? 'dispatches' : 'calls';
    const text = `${verb} ${withPayload(name, payload)}${outcome}`;
    this.#story.note(this.#runs.get(runId), `${verb} ${name}${outcome}`, () => text);
  }

  #noteWaits(runId: string, handler: TaskView): void {
    const tasks = withSubtasks(handler);
    const kinds = tasks.flatMap((task) => task.kinds);
    const run = this.#runs.get(runId)!;
    const isListening = kinds.includes('waitFor') || kinds.includes('take');
    const events = [...new Set(tasks.flatMap((task) => task.eventNames))];
    const subjects = [
      ...events.map((name) => `the event "${name}"`),
      ...(isListening && !events.length ? ['a matching event'] : []),
      ...(kinds.includes('until') ? ['the test given to until'] : []),
      ...(kinds.includes('sleep') ? ['a timer'] : []),
    ];
    const waitsFor = subjects.join(' or ');
    if (waitsFor === (run.waitsFor ?? '')) return;
    run.waitsFor = waitsFor;
    if (!waitsFor) return void delete run.waitText;

    // An inbox would have kept such an event. A plain wait has missed it.
    const missed = (kinds.includes('take') ? [] : events)
      .map((name) => this.#latestFires.get(name))
      .find((fired) => fired && fired.count > run.firesBefore && fired.line !== this.#story.line);
    const text = missed
      ? `${waitsFor}, which came ${missed.when}, before this wait began`
      : waitsFor;
    run.waitText = text;
    this.#story.note(run, `waits for ${waitsFor}`, () => `waits for ${text}`);
  }
}
