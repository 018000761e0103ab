import type { Root } from './state.ts';

function isBusy(root: Root): unknown {
  return !root.disposed && (root.backlog.length || root.lanes.size || root.pendingActions);
}

/** To be called whenever some work has ended. */
export function wakeIfIdle(root: Root): void {
  if (root.idleWaiters.length && !isBusy(root)) {
    for (const wake of root.idleWaiters.splice(0)) wake();
  }
}

export async function settled(root: Root): Promise<void> {
  // A run on the short path is not counted as work: let it leave the stack first.
  await undefined;
  while (isBusy(root)) await new Promise<void>((wake) => root.idleWaiters.push(wake));
}
