import { createWarningSharer } from '@triggery/core/internal';
import { checkArguments } from './arguments.ts';
import { unrepeatable } from './faults.ts';
import { Frontier } from './frontier.ts';
import { Order, type Search } from './order.ts';
import { naturalOrder, retrace, type Plan } from './plans.ts';
import { randomOrder, simplify } from './random-orders.ts';
import { everySecond } from './real-time.ts';
import { readReplay, writeReplay } from './replay.ts';
import { failureError, refusalError } from './report.ts';
import type { ExploreOptions, ExploreResult, Scenario } from './types.ts';

/** If there are more orders than the budget, the rest of it goes to random ones. */
const SYSTEMATIC_SHARE = 0.75;
const MOST_IDLE_SECONDS = 3;

type Play = (plan: Plan) => Promise<Order>;

function errorOf(name: string, { fault, story, choices }: Order): Error {
  return fault!.kind === 'refusal'
    ? refusalError(fault!, story)
    : failureError(name, fault!, story, writeReplay(choices));
}

/** A failure is the order's doing only if the first order still passes, and this one fails again. */
async function confirm(failed: Order, play: Play): Promise<void> {
  const natural = await play(naturalOrder);
  const again = natural.fault ? undefined : await play(retrace(failed.choices, failed.turns));
  if (again?.fault?.kind === 'refusal') throw refusalError(again.fault, again.story);
  if (again?.fault) return;
  const since = natural.fault
    ? `But the first order, which had passed, now fails too: ${natural.fault.problem.split('\n')[0]}`
    : 'But it passed when it was tried again.';
  const { problem, cause } = failed.fault!;
  const fault = unrepeatable(`the order below failed: ${problem}\n${since}`);
  throw refusalError({ ...fault, cause }, failed.story);
}

function warnIfUnheard({ narrator }: Order): void {
  const [name] = narrator.unheardEvents();
  if (name === undefined) return;
  console.warn(
    `[triggery] explore: nothing listened to "${name}" or to any other event. Check its name, and pass its trigger in { triggers }.`,
  );
}

async function search(budget: number, play: Play): Promise<ExploreResult> {
  const frontier = new Frontier(budget);
  let plan: Plan | undefined = naturalOrder;
  let longest = 0;

  for (let orders = 1; ; orders++) {
    let order = await play(plan ?? randomOrder(orders, 2 * longest));
    if (order.fault?.kind === 'failure' && orders > 1) {
      if (!plan) order = await simplify(order, play);
      await confirm(order, play);
    }
    if (orders === 1) warnIfUnheard(order);
    if (order.fault) throw errorOf(`Order ${orders} of the search`, order);

    if (plan) {
      frontier.addChildrenOf(order.choices, order.turns);
      longest = Math.max(longest, order.turns.length);
    }
    const complete = orders === frontier.known;
    if (complete || orders === budget) return { orders, complete };
    const isOutOfReach = frontier.known > budget && orders >= budget * SYSTEMATIC_SHARE;
    plan = isOutOfReach ? undefined : frontier.take();
  }
}

async function replay(plan: Plan, play: Play): Promise<ExploreResult> {
  const order = await play(plan);
  if (order.fault) throw errorOf('The replayed order', order);
  return { orders: 1, complete: order.turns.every(({ offered }) => offered.length === 1) };
}

/**
 * Runs `scenario` once for each order in which its steps, calls and timers can happen. Rejects with
 * the story of the first order that fails.
 */
export async function explore(options: ExploreOptions, scenario: Scenario): Promise<ExploreResult> {
  checkArguments(options, scenario);
  const shareWarnings = createWarningSharer();
  const shared: Search = { options, scenario, stepTimes: new Map(), shareWarnings };
  let current: Order | undefined;
  let lastSeen = { order: current, moves: 0, idleSeconds: 0 };

  async function play(plan: Plan): Promise<Order> {
    const isFirst = !current;
    const order = (current = new Order(shared, plan));
    await order.play(isFirst);
    return order;
  }

  const stopWatching = everySecond(() => {
    const { moves } = current!.story;
    const isIdle = lastSeen.order === current && lastSeen.moves === moves;
    lastSeen = { order: current, moves, idleSeconds: isIdle ? lastSeen.idleSeconds + 1 : 1 };
    if (lastSeen.idleSeconds === MOST_IDLE_SECONDS) current!.abandon();
  });
  try {
    if (options.replay !== undefined) return await replay(readReplay(options.replay), play);
    return await search(options.maxOrders ?? 2000, play);
  } finally {
    stopWatching();
  }
}
