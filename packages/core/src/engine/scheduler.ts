import { inMicrotask } from './promises.ts';
import { push, shift } from './queue.ts';
import { reachOf } from './routes.ts';
import { wakeIfIdle } from './settled.ts';
import type { Copy, Fire, Receiver, Root } from './state.ts';

let fireCount = 0;

function deliverNow(fire: Fire, receivers: readonly Receiver[]): void {
  const event = { name: fire.name, payload: fire.payload };
  for (let index = 0; index < receivers.length; index++) {
    const receiver = receivers[index]!;
    if (!receiver.muted) receiver.receive(fire, event);
  }
}

function deliverScheduled(fire: Fire, receivers: readonly Receiver[]): void {
  const event = { name: fire.name, payload: fire.payload };
  for (let index = 0; index < receivers.length; index++) {
    const receiver = receivers[index]!;
    if (receiver.sync || receiver.muted || receiver.seen >= fire.serial) continue;
    receiver.seen = fire.serial;
    receiver.receive(fire, event);
  }
}

/** Receivers are looked up now, so an event finds the triggers that mounted after it was fired. */
function drain(root: Root): void {
  const { scheduled } = root;
  // A fire stays queued while it is delivered, so that `takeIn` sees it and no second drain starts.
  for (let fire; (fire = scheduled.first); shift(scheduled)) {
    deliverScheduled(fire, reachOf(fire.place, fire.name).all);
    fire.trace?.tracker?.onDelivered();
  }
  wakeIfIdle(root);
}

function schedule(root: Root, fire: Fire): void {
  if (!root.scheduled.size) drainSoon(root);
  push(root.scheduled, fire);
}

function drainSoon(root: Root): void {
  inMicrotask(() => drain(root));
}

/** Delivers a fire to each receiver on its schedule, or to all of them at once. */
export function send(fire: Fire, immediately: boolean): void {
  const { root } = fire.place;
  const { all, sync } = reachOf(fire.place, fire.name);
  const now = immediately ? all : sync;
  const later =
    !immediately && (!sync.length || sync.length < all.length || root.expectsLateTriggers);
  fire.serial = ++fireCount;
  // Queue first: what a synchronous run fires must come after its cause.
  if (later) schedule(root, fire);
  if (now.length) deliverNow(fire, now);
  if (!later) fire.trace?.tracker?.onDelivered();
}

/** Gives one copy its scheduled fires ahead of their microtask. */
export function takeIn(copy: Copy): void {
  for (let fire = copy.root.scheduled.first; fire; fire = fire.next) {
    if (reachOf(fire.place, fire.name).all.includes(copy)) deliverScheduled(fire, [copy]);
  }
}
