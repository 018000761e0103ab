import type { Port, Warnings } from '../engine/state.ts';
import { slotName } from '../engine/wiring.ts';
import { announceCore, OTHER_CORE, triggerOfOtherCore } from './other-cores.ts';
import { nearestCopy } from './ports.ts';
import { isFromOtherCore } from './trigger-object.ts';

declare const process: { env: { NODE_ENV?: string } };

function describeScope(scope: string | undefined): string {
  return scope ? `scope "${scope}"` : 'no scope';
}

function problemWith(port: Port): string | undefined {
  const { kind, name, place, copy } = port;
  const noun = kind === 'condition' ? kind : 'action';
  if (copy) {
    if (kind === 'subscriber') return;
    const slot = copy.slots.get(slotName(kind, name))!;
    if (slot.size === 1) return;
    const fix = kind === 'action' ? 'Use subscribeAction to call them all' : 'Provide it only once';
    return `multiple ${noun} registrations for "${name}"; last write wins. ${fix}`;
  }
  const nearest = nearestCopy(place, port.triggerId);
  if (!nearest) {
    // Its feature is off, so waiting is expected.
    if (place!.engine.claims?.has(port.triggerId)) return;
    return `not found while registering the ${noun} "${name}", which will bind when the trigger arrives. Check the id, and that this runtime has adopted the trigger`;
  }
  const has = describeScope(port.scope || place!.scope);
  const wants = describeScope(nearest.config.scope);
  return `scope mismatch: the ${noun} "${name}" is registered with ${has}, the trigger has ${wants}, so it is ignored. Give both the same scope`;
}

function createWarnings(): Warnings {
  const given = new Set<string>();

  function warnOf(subject: string, problem: string, cause = problem): void {
    const id = JSON.stringify([subject, cause]);
    if (given.has(id)) return;
    given.add(id);
    console.warn(`[triggery] ${subject}: ${problem}.`);
  }

  function warn(triggerId: string, problem: string, cause?: string): void {
    warnOf(`Trigger "${triggerId}"`, problem, cause);
  }

  const stranger = `it cannot run here, because it is from ${OTHER_CORE}`;
  announceCore();

  return {
    checkPort(port) {
      const problem = !port.hasLeft && !port.place!.engine.disposed && problemWith(port);
      if (problem) warn(port.triggerId, problem);
    },
    checkOtherCores(place, eventName) {
      const id = triggerOfOtherCore(place, eventName);
      if (id !== undefined) warn(id, stranger);
    },
    checkOrigin(trigger) {
      if (isFromOtherCore(trigger)) warn(trigger.id, stranger);
    },
    staleCall({ run, abortReason }, name) {
      const problem = `"${name}" was dropped because its run had been aborted (${abortReason}). In a catch block, test signal.aborted first. Use onAbort or cleanUp to roll back, or set staleActions: 'allow' to let aborted runs act`;
      warn(run.copy.config.id, problem, 'stale call');
    },
    endlessWaits({ run }) {
      const problem =
        'an aborted run keeps catching its abort and waiting again, so its waits will no longer settle. In a catch block inside a loop, leave the loop if signal.aborted';
      warn(run.copy.config.id, problem);
    },
    fastLoop({ name, cascade }, elapsedMs) {
      if (elapsedMs >= 1000) return;
      const subject = cascade ? `Trigger "${cascade.parentTriggerId}"` : `Event "${name}"`;
      const problem =
        'a chain of 1,000 events, each fired by the one before, took under a second. If this loop is meant, pace it with sleep() or a timer';
      warnOf(subject, problem);
    },
    notDeclared(triggerId, name) {
      warn(triggerId, `the condition "${name}" is not declared. Add it to the config's conditions`);
    },
    eventChanged(triggerId) {
      warn(triggerId, '"on" must be stable, so the first event stays. Remount it to change that');
    },
    disposed(triggerId, attempt = 'adding it to a runtime') {
      warn(triggerId, `${attempt} did nothing, because it or its runtime has been disposed`);
    },
  };
}

/**
 * Keep this exact form: a bundler that defines NODE_ENV reduces it to nothing and drops the text
 * above, and the catch serves hosts that have no `process`.
 */
export function warningsUnlessProduction(): Warnings | undefined {
  try {
    if (process.env.NODE_ENV !== 'production') return createWarnings();
  } catch {
    return createWarnings();
  }
}
