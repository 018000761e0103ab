// Picks out of all that was recorded what a test of one run has to repeat.
import { FIRES_KEPT, type Fire, type FiredEvent, type Run } from '../recording/run.ts';

/** A test's inspector keeps 50 records, and nobody reads a longer test. */
const MOST_RUNS = 40;

export interface Episode {
  /** In the order in which they arrived. */
  readonly runs: readonly Run[];
  /** Those that none of these runs' handlers has fired, in their order. */
  readonly outsideFires: readonly Fire[];
  readonly endsAt: number;
  /** There was more to it than a test can hold. */
  readonly isCut: boolean;
}

/** A run counts until its last timed action. */
function endOf({ endedAt, actions }: Run, now: number): number {
  return Math.max(endedAt ?? now, ...actions.map(({ calledAt = 0 }) => calledAt));
}

/** A test mocks the action, so it has to fire such an event itself. A store is not mocked. */
export function isFiredByAction({ actions, setting }: Run, { during }: FiredEvent): boolean {
  return !setting?.isBridged && actions[during!]?.isAsync === false;
}

/** The event that opened a throttle's window may have ended long before the one that it stopped. */
function throttlerOf(run: Run, lane: readonly Run[]): Run[] {
  const wasHeld = run.reason === 'throttled' || (run.startedAt ?? 0) - run.fire.firedAt >= 5;
  const earlier = lane.filter((other) => other.status !== 'skipped' && +other.id < +run.id);
  return wasHeld ? earlier.slice(-1) : [];
}

/**
 * The run, what led to it, the runs that met one of those in its lane, and whatever else the same
 * fires and runs set off in the same triggers.
 */
export function episodeOf(
  chosen: Run,
  recorded: readonly Run[],
  disturbing: Iterable<Fire>,
  throttled: ReadonlySet<string>,
  now: number,
): Episode {
  const runs = new Map([[chosen.id, chosen]]);
  const triggerIds = new Set<string>();
  const isDuring = (run: Run, from: number, to: number): boolean =>
    from <= endOf(run, now) && to >= run.fire.firedAt;
  const disturbs = (fire: Fire): boolean =>
    [...runs.values()].some(
      (run) => fire.disturbed.includes(run.triggerId) && isDuring(run, fire.firedAt, fire.firedAt),
    );
  let [sideFires, isCut, size] = [[] as Fire[], false, 0];

  while (size < (size = runs.size)) {
    for (const { triggerId } of runs.values()) triggerIds.add(triggerId);
    sideFires = [...disturbing].filter(disturbs);
    const members = [...runs.values()];
    const fires = new Set([...members.map(({ fire }) => fire), ...sideFires]);
    const parentIds = new Set(members.map(({ fire }) => fire.parentId));
    const related = recorded.filter(
      (other) =>
        parentIds.has(other.id) ||
        (triggerIds.has(other.triggerId) &&
          (fires.has(other.fire) ||
            runs.has(other.fire.parentId!) ||
            members.some(
              (run) =>
                run.lane === other.lane && isDuring(run, other.fire.firedAt, endOf(other, now)),
            ))),
    );
    for (const run of members.filter(({ triggerId }) => throttled.has(triggerId))) {
      related.push(
        ...throttlerOf(
          run,
          recorded.filter(({ lane }) => lane === run.lane),
        ),
      );
    }
    for (const run of related.filter(({ id }) => !runs.has(id))) {
      if (runs.size < MOST_RUNS) runs.set(run.id, run);
      else isCut = true;
    }
  }

  const members = [...runs.values()].sort((a, b) => +a.id - +b.id);
  const fires = new Set([...members.map(({ fire }) => fire), ...sideFires.slice(0, MOST_RUNS)]);
  const firedByActions = members.flatMap((run) =>
    run.fired.filter((event) => isFiredByAction(run, event)).map(({ fire }) => fire),
  );
  const isOverfull = ({ moreActions, fired }: Run) => moreActions || fired.length === FIRES_KEPT;
  return {
    runs: members,
    outsideFires: [...fires]
      .filter((fire) => !runs.has(fire.parentId!) || firedByActions.includes(fire))
      .sort((a, b) => a.serial - b.serial),
    endsAt: Math.max(...members.map((run) => endOf(run, now))),
    isCut: isCut || sideFires.length > MOST_RUNS || members.some(isOverfull),
  };
}
