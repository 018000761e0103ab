// Orders with many departures, which a search from the fewest upwards would not reach in time.
import type { Order } from './order.ts';
import type { Plan } from './plans.ts';

const MOST_TRIES_TO_SIMPLIFY = 100;

/** A linear congruential generator, of which only the high bits are used. */
function createRandom(seed: number): () => number {
  let state = Math.imul(seed, 0x9e3779b1);
  return () => (state = (Math.imul(state, 1_664_525) + 1_013_904_223) >>> 0) / 2 ** 32;
}

/**
 * Half of the seeds choose afresh at each turn. The others rank each move once, so that one may be
 * held back for long. Past `horizon` the order is natural, or failures could keep a retry going.
 */
export function randomOrder(seed: number, horizon: number): Plan {
  const random = createRandom(seed);
  const ranks = new Map<string, number>();
  return {
    choose({ offered }, position) {
      if (position >= horizon) return 0;
      if (seed % 2) ranks.clear();
      for (const id of offered) if (!ranks.has(id)) ranks.set(id, random());
      const offeredRanks = offered.map((id) => ranks.get(id)!);
      return offeredRanks.indexOf(Math.max(...offeredRanks));
    },
  };
}

/** Keeps to an order's moves as far as they are offered, except where `isNatural` says so. */
function follow({ turns, choices }: Order, isNatural: (position: number) => boolean): Plan {
  const remaining = turns.map(({ offered }, position) => offered[choices[position]!]!);
  return {
    choose({ offered }, position) {
      const wanted = isNatural(position) ? undefined : remaining.find((id) => offered.includes(id));
      const choice = wanted === undefined ? 0 : offered.indexOf(wanted);
      const made = remaining.indexOf(offered[choice]!);
      if (made >= 0) remaining.splice(made, 1);
      return choice;
    },
  };
}

function departuresOf({ choices }: Order): number[] {
  return choices.flatMap((choice, position) => (choice ? position : []));
}

function* simplerThan(order: Order): Generator<Plan> {
  const departures = departuresOf(order);
  for (const first of departures) yield follow(order, (position) => position >= first);
  for (const last of departures) yield follow(order, (position) => position <= last);
  for (const only of departures) yield follow(order, (position) => position === only);
}

/** Drops the departures that a failing order does not need, so that its story is short. */
export async function simplify(
  failed: Order,
  play: (plan: Plan) => Promise<Order>,
): Promise<Order> {
  let simplest = failed;
  let plans = simplerThan(simplest);
  for (
    let tries = 0, plan;
    tries < MOST_TRIES_TO_SIMPLIFY && !(plan = plans.next()).done;
    tries++
  ) {
    const order = await play(plan.value);
    const isSimpler = departuresOf(order).length < departuresOf(simplest).length;
    if (order.fault?.kind === 'failure' && isSimpler) plans = simplerThan((simplest = order));
  }
  return simplest;
}
