// What the devtools show and the public API does not tell. Each covers a whole runtime, with its
// scope instances, whichever of them it is given.
import { lanesOf } from '../engine/lanes.ts';
import { ANY_EVENT, isCopy } from '../engine/routes.ts';
import type { Copy, Lane, Place, Run } from '../engine/state.ts';
import { HELD_EVENT } from '../engine/timers.ts';
import { isProvided, namesOf, wiringOf } from '../engine/wiring.ts';
import { moduleLevel } from '../registry/definitions.ts';
import { objectForCopy } from '../registry/trigger-object.ts';
import { defaultRuntime } from '../runtime/default-runtime.ts';
import { createRuntimeObject, placeOf, topOf } from '../runtime/runtime.ts';
import type { Key } from '../types/context.ts';
import type { Runtime } from '../types/runtime.ts';
import { pathOf, viewOfRun, type RunView, type ScopePath } from './views.ts';

export interface CopyDescription {
  readonly triggerId: string;
  readonly instance: Key | undefined;
  readonly events: readonly string[];
  readonly cancelOn: readonly string[];
  readonly concurrency: string;
  readonly debounceMs: number | undefined;
  readonly throttleMs: number | undefined;
  readonly when: unknown;
  readonly hasKey: boolean;
  readonly enabled: boolean;
  /** The required conditions that nothing provides. */
  readonly missing: readonly string[];
  /** The actions that something handles. */
  readonly actions: readonly string[];
}

function topPlaceOf(runtime: Runtime): Place {
  return topOf(placeOf(runtime));
}

export function copiesOf(runtime: Runtime): Copy[] {
  const { copies, engine } = topPlaceOf(runtime);
  return [...copies.values(), ...(engine.scopes?.allCopies() ?? [])];
}

function describeCopy(copy: Copy): CopyDescription {
  const { config } = copy;
  const wiring = wiringOf(copy);
  return {
    triggerId: config.id,
    instance: copy.place.instance,
    events: config.events,
    cancelOn: config.cancelOn,
    concurrency: config.concurrency,
    debounceMs: config.debounce?.ms,
    throttleMs: config.throttle?.ms,
    when: config.when,
    hasKey: !!config.key,
    enabled: copy.enabled,
    missing: config.required.filter((name) => !isProvided(wiring, name)),
    actions: [...new Set(namesOf(wiring, 'action', 'subscriber'))],
  };
}

/** The copies that take events: a shared one is left out while its scope has open instances. */
export function describeCopies(runtime: Runtime): CopyDescription[] {
  return copiesOf(runtime)
    .filter((copy) => !copy.muted)
    .map(describeCopy);
}

/** Switches a trigger's copies in this runtime, and leaves those in other runtimes alone. */
export function switchCopies(runtime: Runtime, triggerId: string, enabled: boolean): void {
  for (const copy of copiesOf(runtime)) {
    if (copy.config.id !== triggerId || copy.closedAs) continue;
    objectForCopy(copy)[enabled ? 'enable' : 'disable']();
  }
}

function* runsOf({ running, waiting, timers }: Lane): Generator<Run> {
  for (const list of [running, waiting]) for (let run = list.first; run; run = run.after) yield run;
  const held = timers?.get(HELD_EVENT);
  if (held) yield held.run;
}

/** The runs in flight or waiting. It is lazy, as a queue may hold very many. */
export function* describeOpenRuns(runtime: Runtime): Generator<RunView> {
  for (const lane of copiesOf(runtime).flatMap((copy) => lanesOf(copy))) {
    for (const run of runsOf(lane)) yield viewOfRun(run);
  }
}

const runtimes = new WeakMap<Place, Runtime>();

/** Unlike `openScope`, it does not keep the instance open. */
function runtimeAt(place: Place): Runtime {
  if (!runtimes.has(place))
    runtimes.set(
      place,
      createRuntimeObject(
        () => place,
        () => {},
      ),
    );
  return runtimes.get(place)!;
}

/** The open scope instances that have triggers, each with a way to get its runtime. */
export function listInstances(runtime: Runtime): { path: ScopePath; enter(): Runtime }[] {
  const open = copiesOf(runtime).filter(({ closedAs, place }) => !closedAs && place.parent);
  return [...new Set(open.map(({ place }) => place))].map((place) => ({
    path: pathOf(place),
    enter: () => runtimeAt(place),
  }));
}

/** The names of the middleware that may cancel an event. */
export function listGatekeepers(runtime: Runtime): string[] {
  return placeOf(runtime).engine.middleware.flatMap(({ name, onFire }) => (onFire ? name : []));
}

/** Which other runtime has had runs, if this one has had none. */
export function findBusierRuntime(runtime: Runtime): 'default' | 'other' | undefined {
  if (placeOf(runtime).engine.runCount) return;
  if (defaultRuntime && placeOf(defaultRuntime).engine.runCount) return 'default';
  const copies = [...moduleLevel.values()].flatMap(({ copies }) => copies.items());
  return copies.some(({ engine }) => engine.runCount) ? 'other' : undefined;
}

/** Whether a trigger, an `on` or a wait listens to an event, or a trigger's predicate might. */
export function isHeard(runtime: Runtime, eventName: string): boolean {
  const { routes } = topPlaceOf(runtime);
  return routes.has(eventName) || [...(routes.get(ANY_EVENT)?.hereOrBelow ?? [])].some(isCopy);
}
