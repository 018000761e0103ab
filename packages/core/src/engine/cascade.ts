import { notify, originOf, report, triggerError } from './errors.ts';
import type { Cause, Fire, Run } from './state.ts';

/** A fire made inside a handler deepens its chain; one made after an `await` is a new link. */
export function causeOf(parent: Run, now: number): Cause {
  const { inHandler } = parent;
  const earlier = parent.fire.trace?.cause;
  return {
    parentRunId: `${parent.id}`,
    parentTriggerId: parent.copy.config.id,
    depth: inHandler ? (earlier?.depth ?? 0) + 1 : 0,
    parent: inHandler ? parent : undefined,
    links: (earlier?.links ?? 0) + (inHandler ? 0 : 1),
    since: earlier?.since ?? now,
  };
}

/** Whether this copy is already in the run's chain for the same event and key. */
export function closesCycle(run: Run, keyOf: (run: Run) => unknown): boolean {
  let ancestor: Run | undefined = run;
  while ((ancestor = ancestor.fire.trace?.cause?.parent)) {
    const same = ancestor.copy === run.copy && ancestor.event.name === run.event.name;
    if (same && ancestor.details?.key === keyOf(run)) return true;
  }
  return false;
}

/** Reports a fire that broke a cascade limit, and returns the skip reason. */
export function refuseCascade(fire: Fire, kind: 'overflow' | 'cycle'): string {
  const { parent, parentRunId, parentTriggerId, depth } = fire.trace!.cause!;
  notify(parent!, 'onCascade', {
    parentTriggerId,
    parentRunId,
    newEventName: fire.name,
    cascadeDepth: depth,
    kind,
  });
  const limit = kind === 'cycle' ? 'give the trigger a key' : 'raise maxCascadeDepth';
  const problem = `cascade ${kind} on "${fire.name}" at depth ${depth}. Break the chain or ${limit}`;
  report(fire.place.root, triggerError(parentTriggerId, problem), {
    ...originOf(parent!),
    eventName: fire.name,
    source: 'cascade',
  });
  return `cascade-${kind}`;
}
