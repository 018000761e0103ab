// The same races under fast-check's scheduler, which samples orders of promises.
import { fakeScheduler, type World } from '@triggery/testing';
import fc from 'fast-check';
import type { Race } from './race.ts';

export const MOST_TRIES = 1000;

/**
 * `plain` is the scheduler as its manual shows it: calls are `scheduleFunction`, and timers come last.
 * `modelled` adds by hand what `explore` has built in: two legs to a call, failures and timers.
 */
export type Modelling = 'plain' | 'modelled';

function untilAborted<Result>(args: unknown[], call: Promise<Result>): Promise<Result> {
  const signal = args.find((argument) => argument instanceof AbortSignal);
  return new Promise((resolve, reject) => {
    signal?.addEventListener('abort', () => reject(signal.reason));
    call.then(resolve, reject);
  });
}

function createWorld(scheduler: fc.Scheduler, toss: () => boolean, modelling: Modelling): World {
  const { runtime, advance, pending, flushAll } = fakeScheduler({ onError() {} });
  const checks: (() => unknown)[] = [];
  const inTurn = (): Promise<void> => scheduler.schedule(Promise.resolve());

  async function leg(mayFail: boolean): Promise<void> {
    await inTurn();
    if (mayFail && toss()) throw new TypeError('Failed to fetch');
  }

  return {
    runtime,
    always: (check) => void checks.push(check),
    actor(_name, steps) {
      void steps.reduce<Promise<unknown>>(
        (done, step) => done.then(inTurn).then(step),
        Promise.resolve(),
      );
    },
    remote<Args extends unknown[], Result>(
      _name: string,
      fn: (...args: Args) => Result,
      { mayFail = false } = {},
    ) {
      const plain = scheduler.scheduleFunction(async (...args: Args) => fn(...args));
      const modelled = async (...args: Args) => {
        await leg(mayFail);
        const answer = await fn(...args);
        await leg(mayFail);
        return answer;
      };
      const send = modelling === 'plain' ? plain : modelled;
      return (...args: unknown[]) =>
        untilAborted(args, send(...(args as Args)) as Promise<Awaited<Result>>);
    },
    async run() {
      let isTimerScheduled = false;
      for (await advance(0); scheduler.count() || pending(); await advance(0)) {
        if (modelling === 'modelled' && pending() && !isTimerScheduled) {
          isTimerScheduled = true;
          void inTurn().then(() => ((isTimerScheduled = false), flushAll()));
        }
        await (scheduler.count() ? scheduler.waitNext(1) : flushAll());
        await advance(0);
        checks.forEach((check) => check());
      }
    },
  };
}

/** How many tries it takes to make the race fail, or `Infinity` if it passes them all. */
export async function triesToFail(
  race: Race,
  isMended: boolean,
  modelling: Modelling,
  seed: number,
  mostTries = MOST_TRIES,
): Promise<number> {
  const property = fc.asyncProperty(fc.scheduler(), fc.gen(), (scheduler, generate) =>
    race(
      createWorld(scheduler, () => generate(fc.boolean), modelling),
      isMended,
    ),
  );
  const { failed, numRuns } = await fc.check(property, {
    seed,
    numRuns: mostTries,
    endOnFailure: true,
  });
  return failed ? numRuns : Infinity;
}
