import { addToBacklog, fireAt, SLOTS_PER_FIRE } from './backlog.ts';
import { inMicrotask } from './promises.ts';
import { reachAt } from './routes.ts';
import { wakeIfIdle } from './settled.ts';
import type { Copy, Fire, Receiver, Root } from './state.ts';

function deliverScheduled(fire: Fire, receiver: Receiver): void {
  if (receiver.muted || receiver.seen >= fire.serial) return;
  receiver.seen = fire.serial;
  receiver.receive(fire);
}

/** Receivers are looked up now, so an event finds the triggers that mounted after it was fired. */
function drain(root: Root): void {
  const { backlog } = root;
  // Fires made meanwhile join the same backlog, and so the same microtask.
  for (; backlog.length; backlog.shift()) {
    const chunk = backlog[0]!;
    for (let slot = 0; slot < chunk.slots.length; slot += SLOTS_PER_FIRE) {
      const fire = fireAt(chunk, slot);
      root.delivering = fire.serial;
      const { all } = reachAt(fire.address);
      for (let index = 0; index < all.length; index++) deliverScheduled(fire, all[index]!);
      fire.trace?.tracker?.onDelivered();
    }
  }
  wakeIfIdle(root);
}

function schedule(fire: Fire, served: readonly Receiver[]): void {
  const { root } = fire.place;
  fire.serial = ++root.scheduled;
  for (let index = 0; index < served.length; index++) served[index]!.seen = fire.serial;
  if (!root.backlog.length) drainSoon(root);
  addToBacklog(root.backlog, fire);
}

function drainSoon(root: Root): void {
  inMicrotask(() => drain(root));
}

/** Delivers a fire to each receiver on its schedule, or to all of them at once. */
export function send(fire: Fire, immediately: boolean): void {
  const { root } = fire.place;
  const { all, sync } = reachAt(fire.address);
  const now = immediately ? all : sync;
  const later = !immediately && (sync !== all || root.expectsLateTriggers);
  // Schedule first: what a synchronous run fires must come after its cause.
  if (later) schedule(fire, sync);
  else fire.serial = root.scheduled;
  for (let index = 0; index < now.length; index++) {
    const receiver = now[index]!;
    if (!receiver.muted) receiver.receive(fire);
  }
  if (!later) fire.trace?.tracker?.onDelivered();
}

/** Gives one copy its scheduled fires ahead of their microtask. */
export function takeIn(copy: Copy): void {
  const { backlog, delivering } = copy.root;
  for (const chunk of backlog) {
    for (let slot = 0; slot < chunk.slots.length; slot += SLOTS_PER_FIRE) {
      const fire = fireAt(chunk, slot);
      const reaches = fire.serial >= delivering && reachAt(fire.address).all.includes(copy);
      if (reaches) deliverScheduled(fire, copy);
    }
  }
}
