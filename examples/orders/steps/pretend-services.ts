// Stand-ins for a bank and a warehouse, slow enough to watch.
import { setTimeout as sleep } from 'node:timers/promises';
import type { Order } from '../model.ts';

export async function charge(card: Order['card'], attempt: number): Promise<void> {
  await sleep(400);
  if (card === 'declined') throw new Error('The bank declined the card.');
  if (card === 'flaky' && attempt === 1) throw new Error('The bank did not answer.');
}

export function workInWarehouse(): Promise<void> {
  return sleep(400 + Math.random() * 1200);
}
