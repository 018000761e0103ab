// A unit test calls a handler itself. Its context is that of a real run, which is held open.
import { expectValid } from '../engine/errors.ts';
import { createFire, eventOf } from '../engine/fire.ts';
import { createRun, outcomeOf } from '../engine/run.ts';
import { attach } from '../engine/wiring.ts';
import { cancel } from '../pipeline/cancel.ts';
import { enterLane, onRunOutcome } from '../pipeline/concurrency.ts';
import { createCopy } from '../registry/copies.ts';
import { createDefinition, latestOf } from '../registry/definitions.ts';
import { createPort } from '../registry/ports.ts';
import { expectDefinition, placeOf } from '../runtime/runtime.ts';
import type { RunOutcome } from '../types/records.ts';
import type { Runtime } from '../types/runtime.ts';
import type { AnyTrigger } from '../types/trigger.ts';

interface LentPort {
  readonly kind: 'condition' | 'action';
  readonly name: string;
  readonly fn: (payload?: unknown) => unknown;
}

interface Loan {
  readonly lent: object;
  /** Lets the run's handler return. */
  end(): Promise<RunOutcome>;
}

/**
 * Starts a run past every gate, in a copy of its own that has only these ports and hears no event.
 * Without a name, the event is the trigger's only one.
 */
export function lendContext(
  runtime: Runtime,
  trigger: AnyTrigger,
  event: { readonly name?: string; readonly payload?: unknown },
  ports: readonly LentPort[],
): Loan {
  const place = placeOf(runtime);
  const original = latestOf(expectDefinition(trigger));
  const { id, events, key, dialect } = original.config;
  const { name = events.length === 1 ? events[0] : undefined, payload } = event;
  const isHeard = name !== undefined && (events.includes(name) || dialect?.matches);
  expectValid(isHeard, id, 'event', `{ name, payload }, with a name among ${events.join(', ')}`);

  let letReturn!: () => void;
  const returned = new Promise<void>((resolve) => (letReturn = resolve));
  const config = { ...original.config, timeout: undefined, handler: () => returned };
  const copy = createCopy(place, createDefinition(config, place, original));
  for (const port of ports) attach(copy, createPort(id, { ...port, scope: undefined }));
  place.engine.onDispose.add(() => cancel(copy, 'runtime-disposed'));

  const run = createRun(copy, createFire(place, name!, payload), onRunOutcome);
  run.key = key?.(eventOf(run.fire));
  const outcome = outcomeOf(run);
  enterLane(run);
  return {
    lent: run.context!,
    end() {
      letReturn();
      return outcome;
    },
  };
}
