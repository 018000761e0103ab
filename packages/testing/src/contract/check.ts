import { flushMicrotasks } from '../microtasks.ts';
import type { ConditionAdapterSetup, ContractState } from './setup.ts';

/** Tests by title. One fails by rejecting, which every test runner understands. */
export type Checks = Record<string, () => Promise<void>>;

export const INITIAL_STATE: ContractState = { count: 1, label: 'first' };

export function expectSame(subject: string, actual: unknown, expected: unknown): void {
  const [got, wanted] = [actual, expected].map((value) => JSON.stringify(value));
  if (got !== wanted)
    throw new Error(`[triggery] Expected ${subject} to be ${wanted}, but got ${got}.`);
}

/** Sets the state, and waits for libraries that notify in a microtask. */
export async function changeState<Store>(
  setup: ConditionAdapterSetup<Store>,
  store: Store,
  changes: Partial<ContractState>,
): Promise<void> {
  const change = async (): Promise<void> => {
    await setup.setState(store, { ...INITIAL_STATE, ...changes });
    await flushMicrotasks();
  };
  await (setup.act ? setup.act(change) : change());
}
